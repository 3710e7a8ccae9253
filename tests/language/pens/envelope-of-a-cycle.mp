path e; e = envelope (pensquare scaled 2) of (fullcircle scaled 10);
show llcorner e, urcorner e;
% expect: >> (-6,-6)
% expect: >> (6,6)
