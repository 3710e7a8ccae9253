x = y + 1;
show x > y;  % expect: >> true
show (x, 1) = (y + 1, 1);  % expect: >> true
show (0, x) < (1, w);  % expect: >> true
