erase fill unitsquare; erase cutdraw origin; cutdraw origin;
for o within currentpicture: show colorpart o; endfor
% expect: >> (1,1,1)
% expect: >> (1,1,1)
% expect: >> (0,0,0)
show image(cutdraw origin), linecap;
% expect: >> Edge structure at line 6:
% expect: Filled pen stroke :
% expect: (0,0)
% expect: butt ends, round joins with pen
% expect: pencircle transformed (0,0,0.5,0,0,0.5)
% expect: End edges
% expect: >> 1
