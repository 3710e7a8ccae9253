draw origin; fill unitsquare; draw right;
for o within currentpicture: show stroked o, length o; endfor
% expect: >> true
% expect: >> 1
% expect: >> false
% expect: >> 1
% expect: >> true
% expect: >> 1
show 0 for o within nullpicture: + 1 endfor;  % expect: >> 0
