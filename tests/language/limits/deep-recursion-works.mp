% ours: deeper than mpost's stack.
vardef depth(expr n) = if n = 0: 0 else: 1 + depth(n - 1) fi enddef;
show depth(10000);  % expect: >> 10000
