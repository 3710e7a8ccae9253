path p; p = (0, 0) -- (4, 0) -- (4, 4);
show point -1 of p, point 7 of p;
% expect: >> (0,0)
% expect: >> (4,4)
show point -.5 of unitsquare, point 9.25 of unitsquare;
% expect: >> (0,0.5)
% expect: >> (1,0.25)
show point 3 of (1, 2);  % expect: >> (1,2)
