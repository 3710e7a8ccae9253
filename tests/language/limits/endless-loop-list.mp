% ours: the limit is our own.
% flags: memory=4e6
for i = forever: 1, endfor: endfor  % error: memory
