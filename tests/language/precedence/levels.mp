show 1 + 2 * 3;  % expect: >> 7
show 8 - 3 - 2;  % expect: >> 3
show 2 * 3 ** 2;  % expect: >> 36
show -2 ** 2;  % expect: >> 4
show 1 + 2 < 4;  % expect: >> true
show 3 ++ 4 + 1;  % expect: >> 6
