show greypart image(fill unitsquare withgreyscale .25);  % expect: >> 0.25
show colorpart image(fill unitsquare withrgbcolor (0, .5, 1));  % expect: >> (0,0.5,1)
show colorpart image(fill unitsquare withcmykcolor (.1, .2, .3, .4));
% expect: >> (0.1,0.2,0.3,0.4)
