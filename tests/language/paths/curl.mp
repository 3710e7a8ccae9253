show postcontrol 0 of ((0, 0){curl 0} .. (3, 3) .. {curl 0}(6, 0));  % expect: >> (0.60875,1.46966)
show postcontrol 0 of ((0, 0){curl 5} .. (3, 3) .. (6, 0));  % expect: >> (-1.41621,1.02894)
show precontrol 1 of ((0, 0) .. (3, 3){curl 1} .. (6, 0));  % expect: >> (2,2)
