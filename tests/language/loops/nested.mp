for i = 1, 2: for j = i upto 2: show (i, j); endfor endfor
% expect: >> (1,1)
% expect: >> (1,2)
% expect: >> (2,2)
