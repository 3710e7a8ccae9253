n = 0;
def twice(expr a) = a + a enddef;
show twice(incr n) * 10;  % expect: >> 11
show n;  % expect: >> 1
