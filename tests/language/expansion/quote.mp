def f(expr a) = def g(expr quote a) = quote a + a enddef enddef;
f(10);
show g(1);  % expect: >> 11
def closer = quote enddef enddef;
expandafter def expandafter h expandafter = closer;
show 5 h;  % expect: >> 5
