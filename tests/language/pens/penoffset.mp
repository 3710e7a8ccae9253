show penoffset right of pencircle;  % expect: >> (0,-0.5)
show penoffset (1, 1) of (pencircle xscaled 4 shifted (1, 0));  % expect: >> (2.94029,-0.12127)
show penoffset (1, 1) of pensquare;  % expect: >> (0.5,-0.5)
show penoffset up of pensquare;  % expect: >> (0.5,-0.5)
