show postcontrol 1 of ((0, 0) .. controls (0, 3) .. (3, 3) .. (6, 0));  % expect: >> (4.65685,3)
show precontrol 1 of ((0, 0) .. (3, 3) .. controls (6, 3) .. (6, 0));  % expect: >> (1.34315,3)
