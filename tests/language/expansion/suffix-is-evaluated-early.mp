i = 1; a1 = 10; a2 = 20;
def f(suffix s) = i := 2; show s enddef;
f(a[i]);  % expect: >> 10
def g(text s) = i := 1; show s enddef;
g(a[i]);  % expect: >> 10
