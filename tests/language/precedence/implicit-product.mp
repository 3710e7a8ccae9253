x = 3;
show 2x ** 2;  % expect: >> 36
show 2(1, 2);  % expect: >> (2,4)
show 2 sqrt 9;  % expect: >> 6
show 2 - x;  % expect: >> -1
show 1/3(3, 6, 9);  % expect: >> (1,2,3)
show 2 begingroup x endgroup;  % expect: >> 6
show 2 length "abc";  % expect: >> 6
