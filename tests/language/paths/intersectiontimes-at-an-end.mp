show ((0, 0) -- (1, 0)) intersectiontimes ((1, 0) -- (1, 1));  % expect: >> (1,0)
show unitsquare intersectiontimes unitsquare;  % expect: >> (0,0)
