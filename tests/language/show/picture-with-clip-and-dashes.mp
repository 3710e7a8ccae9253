draw origin -- (3, 0) dashed evenly withcolor .5;
clip currentpicture to origin -- cycle; setbounds currentpicture to origin -- cycle;
show currentpicture;
% expect: >> Edge structure at line 3:
% expect: setbounds path:
% expect: (0,0)..controls (0,0) and (0,0)
% expect: ..cycle
% expect: clipping path:
% expect: (0,0)..controls (0,0) and (0,0)
% expect: ..cycle
% expect: Filled pen stroke greyed (0.5):
% expect: (0,0)..controls (1,0) and (2,0)
% expect: ..(3,0)
% expect: dashed (on 3 off 3) shifted 0
% expect: round ends, round joins with pen
% expect: pencircle transformed (0,0,0.5,0,0,0.5)
% expect: stop clipping
% expect: end of setbounds
% expect: End edges
