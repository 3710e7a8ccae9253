% ours: the limit is our own.
% flags: seconds=0.05
forever: endfor  % error: time
