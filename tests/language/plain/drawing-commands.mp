draw origin; fill unitsquare; filldraw unitsquare; drawdot (1, 1); draw blankpicture;
for o within currentpicture: show (if filled o: 1 else: 0 fi, xpart urcorner penpart o); endfor
% expect: >> (0,0.25)
% expect: >> (1,0)
% expect: >> (1,0.25)
% expect: >> (0,0.25)
clearit; show length currentpicture;  % expect: >> 0
