show colorpart image(fill unitsquare withcolor (2, -1, .5));  % expect: >> (1,0,0.5)
show colorpart image(fill unitsquare withcolor 7);  % expect: >> 1
