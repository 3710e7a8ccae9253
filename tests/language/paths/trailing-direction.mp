show precontrol 1 of ((0, 0) .. (6, 0){up});  % expect: >> (6,-4)
show precontrol 0 of ((0, 0) .. (6, 0) .. {down}cycle);  % expect: >> (0,4)
show path ((0, 0){up});  % expect: >> true
