picture v; v = dashpart (image(draw origin -- (9, 0) dashed evenly) scaled 2);
for o within v: show point 0 of pathpart o, point 1 of pathpart o; endfor
% expect: >> (0,12)
% expect: >> (6,12)
