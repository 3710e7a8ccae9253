vardef t[] = 10 enddef; t = .5;
show t[2, 4];  % expect: >> 3
show t[2];  % expect: >> 10
