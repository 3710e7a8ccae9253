show turningnumber fullcircle, turningnumber reverse unitsquare;
% expect: >> 1
% expect: >> -1
show turningnumber ((0, 0) .. (1, 1) .. (2, 0) .. (1, -1) .. (-1, 1) .. (-2, 0) .. (-1, -1) .. cycle);
% expect: >> 0
show turningnumber (fullcircle & fullcircle & cycle);  % expect: >> 2
show turningnumber halfcircle, turningnumber (1, 1);
% expect: >> 0
% expect: >> 0
