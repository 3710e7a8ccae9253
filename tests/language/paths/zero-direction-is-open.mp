show postcontrol 0 of ((0, 0){0, 0} .. (3, 3) .. (6, 0));  % expect: >> (0,1.65685)
