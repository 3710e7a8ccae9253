vardef arrowhead expr p = unitsquare enddef;
def draw expr p = show "shaft"; addto currentpicture doublepath p enddef;
drawarrow (0, 0) -- (-20, 0);  % expect: >> "shaft"
show urcorner currentpicture;  % expect: >> (1.25,1.25)
