show (0, 0) .. controls (1, 2) and (3, 4) .. (5, 0) .. controls (7, 7) .. (9, 0);
% expect: >> Path at line 1:
% expect: (0,0)..controls (1,2) and (3,4)
% expect: ..(5,0)..controls (7,7) and (7,7)
% expect: ..(9,0)
