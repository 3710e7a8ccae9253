def f(text a, b) = show a; show b enddef;
f(1, 2)(3);
% expect: >> 1
% expect: >> 2
% expect: >> 3
def g(text t)(expr e) = show t e enddef;
g(-)(4);  % expect: >> -4
