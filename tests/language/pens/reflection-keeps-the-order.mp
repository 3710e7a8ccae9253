show makepen((0, 0) -- (2, 0) -- (0, 1) -- cycle) xscaled -1;
% expect: >> Pen at line 1:
% expect: (-2,0)
% expect: .. (0,0)
% expect: .. (0,1)
% expect: .. cycle
