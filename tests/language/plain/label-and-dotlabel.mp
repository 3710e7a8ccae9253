picture v; v = image(fill unitsquare); labeloffset := 10; dotlabeldiam := 6;
label.rt(v, origin) withcolor red; show llcorner currentpicture, colorpart currentpicture;
% expect: >> (10,-0.5)
% expect: >> (1,0,0)
clearit; dotlabel.top(v, origin); show llcorner currentpicture, length currentpicture;
% expect: >> (-3,-3)
% expect: >> 2
show defaultfont, defaultscale;
% expect: >> "cmr10"
% expect: >> 1
