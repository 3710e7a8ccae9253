for i = 1: for j = 2: show str quote i, j; endfor endfor
% expect: >> "i"
% expect: >> 2
