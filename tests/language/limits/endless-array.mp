% ours: the limit is our own.
% flags: memory=4e6
n = 0; forever: a[incr n] = n; endfor  % error: memory
