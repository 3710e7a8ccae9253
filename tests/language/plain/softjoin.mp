path p; join_radius := 2; p = ((0, 0) -- (5, 0)) softjoin ((5, 0) -- (5, 5));
show length p, round point 1 of p, round point 2 of p;
% expect: >> 3
% expect: >> (3,0)
% expect: >> (5,2)
