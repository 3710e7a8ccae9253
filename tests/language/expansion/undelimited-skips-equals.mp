def set expr v = show v enddef;
set = 3;  % expect: >> 3
set := 4;  % expect: >> 4
def p primary v = show v enddef;
p = 5;  % expect: >> 5
