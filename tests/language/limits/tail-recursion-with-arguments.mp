% flags: depth=100
def done(expr n) = show n enddef;
def count(expr n) = if n = 20000: let next = done; else: let next = count; fi next(n + 1) enddef;
count(0);  % expect: >> 20001
