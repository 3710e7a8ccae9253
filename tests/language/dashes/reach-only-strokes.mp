picture v; v = image(fill unitsquare; draw unitsquare);
for o within image(draw v dashed evenly): show length dashpart o; endfor
% expect: >> 0
% expect: >> 1
