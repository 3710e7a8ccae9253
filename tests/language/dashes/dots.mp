show image(draw origin -- (9, 0) dashed withdots scaled 2);
% expect: >> Edge structure at line 1:
% expect: Filled pen stroke :
% expect: (0,0)..controls (3,0) and (6,0)
% expect: ..(9,0)
% expect: dashed (on 0 off 10) shifted -5
% expect: round ends, round joins with pen
% expect: pencircle transformed (0,0,0.5,0,0,0.5)
% expect: End edges
