show dashpart image(draw origin -- (9, 0) dashed evenly);
% expect: >> Edge structure at line 1:
% expect: Filled pen stroke :
% expect: (0,6)..controls (1,6) and (2,6)
% expect: ..(3,6)
% expect: butt ends, mitered joins limited 1 with pen
% expect: pencircle transformed (0,0,0,0,0,0)
% expect: End edges
