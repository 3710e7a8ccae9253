pen a, b; picture v, w;
a = b; v = w; b = pensquare; w = image(draw origin);
show urcorner a, length v;
% expect: >> (0.5,0.5)
% expect: >> 1
