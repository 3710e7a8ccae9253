show 7 - 2 * 3 + 1 / 4;  % expect: >> 1.25
show 1/3;  % expect: >> 0.33333
show -2/3;  % expect: >> -0.66667
show +5;  % expect: >> 5
show 0 * -1;  % expect: >> 0
