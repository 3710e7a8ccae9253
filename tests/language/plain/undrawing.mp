background := blue;
undraw origin; unfill unitsquare; unfilldraw unitsquare; undrawdot origin;
for o within currentpicture: show colorpart o; endfor
% expect: >> (0,0,1)
% expect: >> (0,0,1)
% expect: >> (0,0,1)
% expect: >> (0,0,1)
