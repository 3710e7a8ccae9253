def m = 1 enddef;
string m;
show m;  % expect: >> unknown string m
