v = 100;
def f(expr v) = scantokens "v" + v enddef;
show f(1);  % expect: >> 101
