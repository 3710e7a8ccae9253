show dir 30, unitvector (3, 4), abs (3, 4), abs -2;
% expect: >> (0.86603,0.5)
% expect: >> (0.6,0.8)
% expect: >> 5
% expect: >> 2
show (1, 2) dotprod (3, 4);  % expect: >> 11
show (x, y) dotprod (1, 2);  % expect: >> 2y+x
