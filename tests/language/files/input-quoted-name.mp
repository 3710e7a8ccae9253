write "n = 5;" to "part.mp"; write EOF to "part.mp";
input "part.mp";
show n;  % expect: >> 5
