show point 0 of reverse ((0, 0) -- (1, 2));  % expect: >> (1,2)
show point 0 of reverse unitsquare, point 1 of reverse unitsquare;
% expect: >> (0,0)
% expect: >> (0,1)
show path reverse (1, 2);  % expect: >> true
