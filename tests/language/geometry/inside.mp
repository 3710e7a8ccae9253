% ours: the geometry builtins are not in mpost
input geometry;
path triangle; triangle = (0,0)--(7,1)--(2,5)--cycle;
show 3 inside (1,5);  % expect: >> true
show 6 inside (1,5);  % expect: >> false
show (1,0.3) inside unitsquare;  % expect: >> true
show (1.0000001,0.3) inside unitsquare;  % expect: >> false
show true for t = 0 step 0.01 until 3: and (point t of triangle inside triangle) endfor;  % expect: >> true
show fullcircle inside reverse (fullcircle scaled 3);  % expect: >> true
show fullcircle scaled 3 inside fullcircle;  % expect: >> false
show fullcircle shifted (0.5,0.5) inside unitsquare;  % expect: >> true
show fullcircle shifted (0.4,0.5) inside unitsquare;  % expect: >> false
