write "n := n + 1;" to "part.mp"; write EOF to "part.mp"; n = 0;
input part; input part.mp
show n;  % expect: >> 2
