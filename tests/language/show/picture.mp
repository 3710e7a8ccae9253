draw origin -- (3, 0) withcolor red;
fill (0, 0) -- (3, 3) -- cycle withcolor (0, 0, 0, 1);
show currentpicture;
% expect: >> Edge structure at line 3:
% expect: Filled pen stroke colored (1,0,0):
% expect: (0,0)..controls (1,0) and (2,0)
% expect: ..(3,0)
% expect: round ends, round joins with pen
% expect: pencircle transformed (0,0,0.5,0,0,0.5)
% expect: Filled contour processcolored (0,0,0,1):
% expect: (0,0)..controls (1,1) and (2,2)
% expect: ..(3,3)..controls (2,2) and (1,1)
% expect: ..cycle
% expect: End edges
