def settle(expr v) = v = 4; show v enddef;
settle(2x);  % expect: >> 4
show x;  % expect: >> 2
def join(expr s) = s = "now"; show s enddef;
string t; join(t);  % expect: >> "now"
show t;  % expect: >> "now"
