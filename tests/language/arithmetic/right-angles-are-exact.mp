% flags: double
show sind 180;  % expect: >> 0
show cosd 90;  % expect: >> 0
show cosd -270;  % expect: >> 0
show (1, 0) rotated 90;  % expect: >> (0,1)
show dir 180;  % expect: >> (-1,0)
