for i = 1, 2: for j = 1, 2: exitif j = 2; show (i, j); endfor endfor
% expect: >> (1,1)
% expect: >> (2,1)
