z1 + z2 = (4, 6); z1 - z2 = (2, 2);
show z1, z2;
% expect: >> (3,4)
% expect: >> (1,2)
(a, 20b) = (3, 10); show (a, b);  % expect: >> (3,0.5)
