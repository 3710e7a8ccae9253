write "2 + 3" to "part.mp"; write EOF to "part.mp";
n = 10 * input part
  * 2;
show n;  % expect: >> 26
