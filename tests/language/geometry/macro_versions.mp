% ours: mpost needs MPINPUTS to find these macros
input area; input winding;
show Area(unitsquare scaled 10);  % expect: >> -100
show round(100Area(fullcircle scaled 20 shifted (3000,3000)));  % expect: >> -31416
show round area((0,1)--(2,3));  % expect: >> 4
show windingangle(origin, fullcircle);  % expect: >> 360
show round windingangle((0,1), (-1,0)--(1,0));  % expect: >> 90
show round windingangle_by_arctime((0,-1), (-1,0)--(1,0));  % expect: >> -90
show windingangle_by_arctime((49.9,0.3), reverse fullcircle scaled 100);  % expect: >> -360
show windingangle(origin, (1,1));  % expect: >> 0
show fullcircle inside reverse (fullcircle scaled 3);  % expect: >> true
show fullcircle inside unitsquare;  % expect: >> false
show (1,0.3) inside unitsquare;  % expect: >> true
show 3 inside (1,5);  % expect: >> true
