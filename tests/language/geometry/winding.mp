% ours: the geometry builtins are not in mpost
input geometry;
show windingangle(origin, fullcircle);  % expect: >> 360
show windingangle((0,1), (-1,0)--(1,0));  % expect: >> 90
show windingnumber((0,1), (-1,0)--(1,0));  % expect: >> 0.25
show windingnumber(origin, reverse fullcircle);  % expect: >> -1
show windingnumber((0.5,1e-300), unitsquare);  % expect: >> 1
show windingnumber((0.5,-1e-300), unitsquare);  % expect: >> 0
show windingangle(origin, (1,1));  % expect: >> 0
