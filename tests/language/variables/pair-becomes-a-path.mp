path p; p = (1, 2);
show path p, pair p, length p;
% expect: >> true
% expect: >> false
% expect: >> 0
p := (3, 4); show point 0 of p;  % expect: >> (3,4)
