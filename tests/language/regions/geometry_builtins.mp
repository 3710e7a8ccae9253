% ours: mpost has no regions
input regions;
path frame, nothing;
frame = unitsquare scaled 6 difference unitsquare scaled 2 shifted (1,2);
nothing = compound();
show Area(frame);  % expect: >> -32
show filledarea(frame) + evenoddarea(frame);  % expect: >> 64
show centroid(frame);  % expect: >> (3.125,3)
show curvedistance(frame, unitsquare scaled 6);  % expect: >> 4
show windingangle((5,5), frame);  % expect: >> 360
show 0 for i = 1 upto 100: + windingnumber((2,3), frame) + windingnumber((4,3), frame) endfor;  % expect: >> 100
show ((1,3) inside frame) and not ((2,3) inside frame);  % expect: >> true
show frame inside unitsquare scaled 6;  % expect: >> true
show unitsquare scaled 5 shifted (.5,.5) inside frame;  % expect: >> false
show point 1 of spans(frame, 3);  % expect: >> (3,6)
show pixelarea(frame, 1) + pixeldistance(frame, nothing, 1);  % expect: >> 64
show pixelinside(frame, unitsquare scaled 6, 1);  % expect: >> true
show length pixelated(frame, 1);  % expect: >> 8
show contourcount(simplified(frame, 0.1));  % expect: >> 2
show filledarea(nothing) for i = 1 upto 100: + windingnumber(origin, nothing) endfor;  % expect: >> 0
show origin inside nothing;  % expect: >> false
show frame intersectiontimeslist unitsquare;  % error: `intersectiontimeslist`
% hint: subcontour
show centroid(nothing);  % error: encloses no area
