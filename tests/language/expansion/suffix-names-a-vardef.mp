vardef double(expr v) = 2v enddef;
def apply(suffix f)(expr v) = f(f(v)) enddef;
show apply(double, 3);  % expect: >> 12
