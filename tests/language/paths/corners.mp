path p; p = (0, 0) .. controls (0, 8) and (8, 8) .. (8, 0);
show llcorner p, lrcorner p, ulcorner p, urcorner p;
% expect: >> (0,0)
% expect: >> (8,0)
% expect: >> (0,6)
% expect: >> (8,6)
