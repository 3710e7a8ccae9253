show (1, 2) - (3, 5);  % expect: >> (-2,-3)
show -(1, 2);  % expect: >> (-1,-2)
show (1, 2) * 3;  % expect: >> (3,6)
show 3 * (1, 2);  % expect: >> (3,6)
show (1, 2) / 4;  % expect: >> (0.25,0.5)
show ypart (1, 2);  % expect: >> 2
