path p; p = interpath(.5, unitsquare, unitsquare scaled 3);
show point 2 of p, cycle p;
% expect: >> (2,2)
% expect: >> true
show point 1 of interpath(.25, origin -- right, origin -- up);  % expect: >> (0.75,0.25)
