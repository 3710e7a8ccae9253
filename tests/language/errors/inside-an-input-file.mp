write "show 1/0;" to "part.mp"; write EOF to "part.mp";
input part;  % error: division by zero
show 2;  % expect: >> 2
