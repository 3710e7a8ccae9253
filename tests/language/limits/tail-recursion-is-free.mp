% flags: depth=100
def count = n := n + 1; if n < 20000: expandafter count fi enddef;
n = 0; count;
show n;  % expect: >> 20000
