show x * (1, 2);  % expect: >> (x,2x)
show (x, y) * 2;  % expect: >> (2x,2y)
show (x, y) / 4;  % expect: >> (0.25x,0.25y)
show (1, 2, 3) * x;  % expect: >> (x,2x,3x)
