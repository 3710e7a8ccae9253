% ours: the geometry builtins are not in mpost
input geometry;
show pixelarea(unitsquare scaled 2.5, 1);  % expect: >> 6.25
show pixeldistance(unitsquare, unitsquare shifted (0.5,0), 0.25);  % expect: >> 1
show pixelinside(unitsquare scaled 10.01, unitsquare scaled 10, 1);  % expect: >> true
show pixelinside(unitsquare scaled 10.01, unitsquare scaled 10, 0.05);  % expect: >> false
show urcorner pixelated(unitsquare scaled 2.5, 1);  % expect: >> (3,3)
