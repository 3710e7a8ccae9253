def f(text t) = show 1 t enddef;
f();  % expect: >> 1
def g(suffix s) = show str s enddef;
g();  % expect: >> ""
def h text t = show 2 t enddef;
h;  % expect: >> 2
