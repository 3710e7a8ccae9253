picture v; v = image(draw (1, 2) -- (3, 4) withpen pencircle scaled 2 withcolor (.1, .2, .3));
show point 1 of pathpart v, urcorner penpart v;
% expect: >> (3,4)
% expect: >> (1,1)
show (redpart v, greenpart v, bluepart v);  % expect: >> (0.1,0.2,0.3)
