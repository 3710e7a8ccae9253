path p, q; p = q; (1, 2) = q;
show path p, point 0 of p;
% expect: >> true
% expect: >> (1,2)
