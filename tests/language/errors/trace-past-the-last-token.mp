def f(expr v) = show v + "s" enddef;  % error: cannot be applied
def g = f(1) enddef;
g;  % note: reached from
