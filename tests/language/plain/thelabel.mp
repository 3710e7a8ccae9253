picture v; v = image(fill unitsquare xscaled 4 yscaled 2);
show llcorner thelabel(v, origin);  % expect: >> (-2,-1)
forsuffixes s = lft, rt, top, bot, ulft, urt, llft, lrt: show llcorner thelabel.s(v, origin); endfor
% expect: >> (-7,-1)
% expect: >> (3,-1)
% expect: >> (-2,3)
% expect: >> (-2,-5)
% expect: >> (-6.1,2.1)
% expect: >> (2.1,2.1)
% expect: >> (-6.1,-4.1)
% expect: >> (2.1,-4.1)
