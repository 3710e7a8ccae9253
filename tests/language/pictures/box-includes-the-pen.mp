draw (0, 0) -- (10, 0) withpen pencircle xscaled 2 yscaled 4;
show llcorner currentpicture, urcorner currentpicture;
% expect: >> (-1,-2)
% expect: >> (11,2)
show urcorner image(filldraw unitsquare withpen pensquare);  % expect: >> (1.5,1.5)
