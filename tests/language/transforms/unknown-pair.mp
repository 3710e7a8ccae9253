show (x, y) rotated 90;  % expect: >> (-y,x)
show (x, y) scaled 2 shifted (1, 1);  % expect: >> (2x+1,2y+1)
(x, y) slanted 1 zscaled (0, 2) = (4, 6); show (x, y);  % expect: >> (5,-2)
