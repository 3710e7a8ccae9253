path p; p = (0, 0) .. controls (0, 8) and (8, 8) .. (8, 0);
show precontrol .5 of p, postcontrol .5 of p;
% expect: >> (2,6)
% expect: >> (6,6)
show precontrol 0 of p, postcontrol 1 of p;
% expect: >> (0,0)
% expect: >> (8,0)
