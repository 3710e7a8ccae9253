show length makepath pencircle;  % expect: >> 8
show point 1 of makepath (pencircle xscaled 4 yscaled 2);  % expect: >> (1.41421,0.70711)
show makepath penrazor;
% expect: >> Path at line 3:
% expect: (-0.5,0)..controls (-0.5,0) and (0.5,0)
% expect: ..(0.5,0)..controls (0.5,0) and (-0.5,0)
% expect: ..cycle
