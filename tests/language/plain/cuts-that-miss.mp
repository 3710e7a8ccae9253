path p; p = (0, 0) -- (10, 0);
show length(p cutbefore (5, 5)), length cuttings, point 0 of cuttings;
% expect: >> 1
% expect: >> 0
% expect: >> (0,0)
show length(p cutafter (5, 5)), point 0 of cuttings;
% expect: >> 1
% expect: >> (10,0)
