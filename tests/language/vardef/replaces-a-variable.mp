f = 1; f.a = 2;
vardef f = 3 enddef;
show f;  % expect: >> 3
numeric f; f = 4;
show f;  % expect: >> 4
