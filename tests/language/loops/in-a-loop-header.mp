for i = 0 for j = 1, 2: , 10j endfor: show i; endfor
% expect: >> 0
% expect: >> 10
% expect: >> 20
