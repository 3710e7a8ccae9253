draw origin; draw right; clip currentpicture to unitsquare; fill fullcircle;
show length currentpicture;  % expect: >> 2
for o within currentpicture: show clipped o, length pathpart o; endfor
% expect: >> true
% expect: >> 4
% expect: >> false
% expect: >> 8
