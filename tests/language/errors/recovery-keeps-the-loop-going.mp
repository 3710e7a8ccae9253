for i = 1, 0, 2: show 2/i; endfor  % error: division by zero
% expect: >> 2
% expect: >> 1
