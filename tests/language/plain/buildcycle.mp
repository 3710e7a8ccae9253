path p; p = buildcycle((-1, 0) -- (5, 0), (4, -1) -- (4, 5), (5, 5) -- (-1, -1));
show cycle p, round llcorner p, round urcorner p;
% expect: >> true
% expect: >> (0,0)
% expect: >> (4,4)
