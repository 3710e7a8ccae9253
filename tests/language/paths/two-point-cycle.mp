% ours: mpost draws this circle only with scaled numbers; with doubles it turns the wrong way.
show (0, 0) .. (6, 0) .. cycle;
% expect: >> Path at line 2:
% expect: (0,0)..controls (0,-4) and (6,-4)
% expect: ..(6,0)..controls (6,4) and (0,4)
% expect: ..cycle
show turningnumber ((6, 0) .. (0, 0) .. cycle);  % expect: >> 1
show turningnumber ((0, 0) .. (0, 6) .. cycle);  % expect: >> 1
