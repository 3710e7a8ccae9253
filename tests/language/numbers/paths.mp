% ours: paths that touch on paper meet
path arc, p; pair a, b;
arc = quartercircle scaled 160; a = point 2/5 of arc; b = point 4/5 of arc;
p = arc cutbefore a cutafter b;
show point 0 of p = a;  % expect: >> true
show point infinity of p = b;  % expect: >> true
show length subpath (0, .1*3/.1) of fullcircle;  % expect: >> 3
show xpart point .5 of ((-.3,0) -- (.1*3,1)) = 0;  % expect: >> true
show xpart direction 1 of (right..up..left..down..cycle) < 0;  % expect: >> true
show angle direction 1 of (right..up..left..down..cycle);  % expect: >> 180
show directiontime dir 197 of (quartercircle rotated 17);  % expect: >> 2
show (fullcircle rotated 10) intersectiontimes (((.5,-1)--(.5,1)) rotated 10);  % expect: >> (0,0.5)
for size = 1e-9, 1e9:
  show ((origin--(2,2)) scaled size) intersectiontimes (((0,1)--(4,1)) scaled size);
endfor
% expect: >> (0.5,0.25)
% expect: >> (0.5,0.25)
