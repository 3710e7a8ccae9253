(1, 2) scaled s = (3, whatever); show s;  % expect: >> 3
(1, 2) shifted z1 = (5, 5); show z1;  % expect: >> (4,3)
(1, 1) zscaled z2 = (0, 2); show z2;  % expect: >> (1,1)
(1, 2) slanted k xscaled 2 = (10, 2); show k;  % expect: >> 2
