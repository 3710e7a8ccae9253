show point 1 of (unitsquare slanted 1 shifted (1, 1) rotated 90);  % expect: >> (-1,2)
show urcorner (pencircle xscaled 4 yscaled 2 shifted (1, 1));  % expect: >> (3,2)
show llcorner (pensquare rotated 45);  % expect: >> (-0.70711,-0.70711)
