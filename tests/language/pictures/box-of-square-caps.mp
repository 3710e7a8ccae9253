linecap := squared;
draw (0, 0) -- (10, 10) withpen pencircle scaled 2;
show urcorner currentpicture;  % expect: >> (11.41421,11.41421)
linecap := butt; show urcorner image(draw (0, 0) -- (10, 0) withpen pencircle scaled 2);
% expect: >> (11,1)
