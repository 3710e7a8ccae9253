show flex((0, 0), (3, 3), (6, 0));
% expect: >> Path at line 1:
% expect: (0,0)..controls (0,1.65685) and (1.34315,3)
% expect: ..(3,3)..controls (4.65685,3) and (6,1.65685)
% expect: ..(6,0)
show length(flex((0, 0), (3, 3)) & flex((3, 3), (4, 1), (0, 0)) & cycle);  % expect: >> 3
