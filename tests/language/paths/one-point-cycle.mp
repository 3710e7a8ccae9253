show (1, 1) .. cycle;
% expect: >> Path at line 1:
% expect: (1,1)..controls (1,1) and (1,1)
% expect: ..cycle
show length((1, 1) & cycle);  % expect: >> 1
