path p; p = (0, 0) .. (3, 3) & (3, 3) .. (6, 0);
show length p, precontrol 1 of p;
% expect: >> 2
% expect: >> (2,2)
show length(p & (6, 0) -- (0, 0) & cycle);  % expect: >> 3
show length((1, 1) & (1, 1));  % expect: >> 0
