drawoptions(withcolor red); draw origin; fill unitsquare withcolor blue;
drawoptions(); draw origin;
for o within currentpicture: show colorpart o; endfor
% expect: >> (1,0,0)
% expect: >> (0,0,1)
% expect: >> (0,0,0)
