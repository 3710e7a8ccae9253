show length subpath (3, 13) of unitsquare, cycle subpath (0, 4) of unitsquare;
% expect: >> 10
% expect: >> false
show point 0 of subpath (-1.5, 1) of unitsquare;  % expect: >> (0.5,1)
show point 1 of subpath (1, -2) of unitsquare;  % expect: >> (0,0)
