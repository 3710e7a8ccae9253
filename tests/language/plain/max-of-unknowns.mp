show max(x, x + 1) - x;  % expect: >> 1
