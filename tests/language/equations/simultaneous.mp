a + b + c = 6; a - b = -1; 2c = 3b;
show (a, b, c);  % expect: >> (1,2,3)
