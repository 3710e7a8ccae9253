show postcontrol 0 of ((0, 0) -- (3, 3) .. (6, 0));  % expect: >> (1,1)
show postcontrol 1 of ((0, 0) --- (3, 3) .. (6, 0));  % expect: >> (5,5)
