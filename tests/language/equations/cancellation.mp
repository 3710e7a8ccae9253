show x + y - x;  % expect: >> y
show (x + 1) - x;  % expect: >> 1
show x/3 * 3 - x;  % expect: >> 0
