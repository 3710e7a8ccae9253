show 3 ++ 4;  % expect: >> 5
show -5 ++ -12;  % expect: >> 13
show 5 +-+ 4;  % expect: >> 3
show -5 +-+ 3;  % expect: >> 4
show 2 +-+ 2;  % expect: >> 0
