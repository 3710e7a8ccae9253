show (0, 0) -- (3, 0) -- cycle;
% expect: >> Path at line 1:
% expect: (0,0)..controls (1,0) and (2,0)
% expect: ..(3,0)..controls (2,0) and (1,0)
% expect: ..cycle
