show directiontime (1, 1) of unitsquare;  % expect: >> 1
show directiontime (1, -1) of unitsquare;  % expect: >> 4
show directiontime up of (1, 1);  % expect: >> -1
