a[1] = 2; b[2] = 5;
show b[a[1]];  % expect: >> 5
show b[a[a1 - 1]];  % expect: >> 5
show .5[0, a[1]];  % expect: >> 1
