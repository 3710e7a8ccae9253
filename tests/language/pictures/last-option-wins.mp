picture v; v = image(draw origin withcolor red withpen pensquare withcolor blue withpen nullpen);
show colorpart v, urcorner v;
% expect: >> (0,0,1)
% expect: >> (0,0)
