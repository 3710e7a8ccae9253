show directiontime left of fullcircle;  % expect: >> 2
show directiontime (1, 1) of fullcircle;  % expect: >> 7
show directiontime right of quartercircle;  % expect: >> -1
show directiontime (0, 0) of fullcircle;  % expect: >> 0
