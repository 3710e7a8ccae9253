show turningnumber counterclockwise reverse fullcircle, point 1 of counterclockwise unitsquare;
% expect: >> 1
% expect: >> (1,0)
