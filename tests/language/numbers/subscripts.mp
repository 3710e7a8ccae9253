% ours: subscripts that differ by rounding name one variable
a[.1 + .2] := 1; show a.3;  % expect: >> 1
a[1/3] := 2; show a[1 - 2/3];  % expect: >> 2
z[4.35*100] = (1,2); show x435;  % expect: >> 1
def get(suffix s) = s enddef; show get(a[.1*3]);  % expect: >> 1
show known a[.3 + 1e-11];  % expect: >> false
