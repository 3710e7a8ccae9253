vardef square[] = @ * @ enddef;
show square3;  % expect: >> 9
show square[-2];  % expect: >> 4
vardef p[]sum(expr v) = #@x + v enddef; p4x = 10;
show p4sum(1);  % expect: >> 11
