x = y; y = 1;
showdependencies; show x;  % expect: >> 1
