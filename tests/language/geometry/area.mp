% ours: the geometry builtins are not in mpost
input geometry;
show Area(unitsquare scaled 10);  % expect: >> -100
show Area(fullcircle scaled 20);  % expect: >> -314.16064
show area((0,1)--(2,3));  % expect: >> 4
show signedarea(unitsquare scaled 10);  % expect: >> 100
show signedarea(reverse unitsquare scaled 3 shifted (1e12,1e12));  % expect: >> -9
show mock_arclength((0,0)..controls (3,4) and (3,5)..(5,5));  % expect: >> 8
