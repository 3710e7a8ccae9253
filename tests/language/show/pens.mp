show pencircle xscaled 2 shifted (3, 4);
% expect: >> Pen at line 1:
% expect: pencircle transformed (3,4,2,0,0,1)
show pensquare;
% expect: >> Pen at line 4:
% expect: (-0.5,-0.5)
% expect: .. (0.5,-0.5)
% expect: .. (0.5,0.5)
% expect: .. (-0.5,0.5)
% expect: .. cycle
