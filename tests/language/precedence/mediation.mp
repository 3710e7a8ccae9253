show .25[4, 8];  % expect: >> 5
show 2[1, 3] * 2;  % expect: >> 10
show -1[1, 3];  % expect: >> -3
show (1 + 1)[1, 3];  % expect: >> 5
show .5[(0, 0), (2, 4)];  % expect: >> (1,2)
