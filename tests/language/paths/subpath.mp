path p; p = (0, 0) -- (6, 0) -- (6, 6);
show subpath (.5, 1.5) of p;
% expect: >> Path at line 2:
% expect: (3,0)..controls (4,0) and (5,0)
% expect: ..(6,0)..controls (6,1) and (6,2)
% expect: ..(6,3)
show point 0 of subpath (2, .5) of p;  % expect: >> (6,6)
show length subpath (-3, 9) of p;  % expect: >> 2
show length subpath (1.5, 1.5) of p;  % expect: >> 0
