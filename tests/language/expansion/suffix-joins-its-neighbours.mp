def f(suffix s, t) = show str s.t, str s[2]t, str x.s enddef;
f(a, 1);
% expect: >> "a1"
% expect: >> "a2 1"
% expect: >> "x.a"
