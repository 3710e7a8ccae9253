draw origin; draw right; clip currentpicture to unitsquare;
show length currentpicture;  % expect: >> 2
for o within currentpicture: show stroked o; endfor
% expect: >> true
% expect: >> true
setbounds currentpicture to fullcircle;
for o within currentpicture: show clipped o, length o; endfor
% expect: >> true
% expect: >> 2
