picture v; v = image(fill unitsquare withcolor red; draw origin);
for o within image(draw v withcolor blue withpen pencircle scaled 4):
  show colorpart o, urcorner penpart o;
endfor
% expect: >> (0,0,1)
% expect: >> (2,2)
% expect: >> (0,0,1)
% expect: >> (2,2)
