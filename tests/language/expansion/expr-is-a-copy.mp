path p; p = origin -- right;
def f(expr q) = p := fullcircle; show length q enddef;
f(p);  % expect: >> 1
x = 1; def g(expr v) = x := 5; show v enddef;
g(x);  % expect: >> 1
