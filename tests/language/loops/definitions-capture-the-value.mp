for i = 1, 2: if i = 1: def f = i enddef; fi endfor
show f;  % expect: >> 1
