a = 2b = 3c = 12;
show (a, b, c);  % expect: >> (12,6,4)
