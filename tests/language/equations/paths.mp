path p, q, r;
p = q; r = q; r = (0, 0) -- (1, 1) -- (2, 0);
show length p;  % expect: >> 2
