show makepen((0, 0) -- (4, 0) -- (2, 1) -- (4, 4) -- (0, 4) -- (0, 2) -- cycle);
% expect: >> Pen at line 1:
% expect: (0,0)
% expect: .. (4,0)
% expect: .. (4,4)
% expect: .. (0,4)
% expect: .. cycle
