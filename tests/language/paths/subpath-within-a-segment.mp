show subpath (.25, .75) of ((0, 0) .. controls (0, 8) and (8, 8) .. (8, 0));
% expect: >> Path at line 1:
% expect: (1.25,4.5)..controls (2.75,6.5) and (5.25,6.5)
% expect: ..(6.75,4.5)
