show postcontrol 0 of ((0, 0){up} .. {down}(6, 0));  % expect: >> (0,4)
show precontrol 1 of ((0, 0){0, 5} .. (6, 0));  % expect: >> (6,4)
show postcontrol 1 of ((0, 0) .. {right}(3, 3){down} .. (6, 0));  % expect: >> (3,1.34315)
show postcontrol 1 of ((0, 0) .. {up}(3, 3) .. (6, 0));  % expect: >> (3,12.65685)
