show (0, 0) .. (3, 3) .. (3, 3) .. (6, 0);
% expect: >> Path at line 1:
% expect: (0,0)..controls (1,1) and (2,2)
% expect: ..(3,3)..controls (3,3) and (3,3)
% expect: ..(3,3)..controls (4,2) and (5,1)
% expect: ..(6,0)
