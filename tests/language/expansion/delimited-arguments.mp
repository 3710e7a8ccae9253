def f(expr a, b)(suffix s)(text t) = show a - b, str s, t enddef;
f(5, 3, x.y, 1, 2);
% expect: >> 2
% expect: >> "x.y"
% expect: >> 1
% expect: >> 2
f(5)(3)(x1)("t");
% expect: >> 2
% expect: >> "x1"
% expect: >> "t"
