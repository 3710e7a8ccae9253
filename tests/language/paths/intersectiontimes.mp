show ((0, 0) -- (4, 4)) intersectiontimes ((0, 2) -- (4, 2));  % expect: >> (0.5,0.5)
show fullcircle intersectiontimes (fullcircle shifted (5, 0));  % expect: >> (-1,-1)
show (2, 0) intersectiontimes ((0, 0) -- (8, 0));  % expect: >> (0,0.25)
