% ours: mpost can answer with a time at which the path has no direction.
path p; p = (0,0) -- (9,0) -- (9,0) -- (9,9);
show arctime arclength subpath (0,1) of p + 0.000003 of p;  % expect: >> 2
