show postcontrol 0 of ((0, 0){up} .. tension 2 .. {down}(6, 0));  % expect: >> (0,2)
show precontrol 1 of ((0, 0){up} .. tension 1 and 4 .. {down}(6, 0));  % expect: >> (6,1)
show postcontrol 0 of ((0, 0) .. tension 3/4 .. (3, 3) .. (6, 0));  % expect: >> (-1.54995,2.60115)
