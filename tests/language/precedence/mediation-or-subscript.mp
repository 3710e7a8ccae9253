t = .5; t[1] = 2;
show t[10, 20];  % expect: >> 15
show t[1];  % expect: >> 2
show t[1][10, 20];  % expect: >> 30
show t[t1, t[1] + 2];  % expect: >> 3
