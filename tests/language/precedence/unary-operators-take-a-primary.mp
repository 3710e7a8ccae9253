show sqrt 9 + 7;  % expect: >> 10
show floor 1.5 * 3;  % expect: >> 3
show - - 2;  % expect: >> 2
show xpart (1, 2) * 5;  % expect: >> 5
show length "ab" + 1;  % expect: >> 3
show not true or true;  % expect: >> true
