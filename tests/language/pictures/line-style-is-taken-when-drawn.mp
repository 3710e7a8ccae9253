linecap := squared; linejoin := mitered; miterlimit := 4; draw origin;
linejoin := beveled; filldraw origin -- cycle;
show currentpicture;
% expect: >> Edge structure at line 3:
% expect: Filled pen stroke :
% expect: (0,0)
% expect: square ends, mitered joins limited 4 with pen
% expect: pencircle transformed (0,0,0.5,0,0,0.5)
% expect: Filled contour :
% expect: (0,0)..controls (0,0) and (0,0)
% expect: ..cycle
% expect: beveled joins with pen
% expect: pencircle transformed (0,0,0.5,0,0,0.5)
% expect: End edges
