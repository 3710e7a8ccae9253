vardef f = 1 enddef;
x.f = 2;
show x.f + f;  % expect: >> 3
x.max = 3; show x.max;  % expect: >> 3
