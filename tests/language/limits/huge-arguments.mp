% ours: these are far outside mpost's range.
show substring (-1e300, 1e300) of "ab";  % expect: >> "ab"
show point 1e300 of (origin -- right);  % expect: >> (1,0)
show point 4e15 of unitsquare;  % expect: >> (0,0)
show length char 1e300;  % expect: >> 1
show odd 1e300;  % expect: >> false
a[1e300] = 1; show a[1e300];  % expect: >> 1
