def inner_step(expr v) = show v + "s"; enddef;  % error: cannot be applied
def outer_step = inner_step(1); enddef;  % note: inner_step
outer_step;  % note: outer_step
