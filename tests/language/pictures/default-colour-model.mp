defaultcolormodel := 7;
show colormodel image(fill unitsquare), colorpart image(fill unitsquare);
% expect: >> 7
% expect: >> (0,0,0,1)
defaultcolormodel := 3;
show colorpart image(fill unitsquare);  % expect: >> 0
