% ours: the limit is our own.
% flags: memory=4e6
path p; p = origin -- right; forever: p := p -- p; endfor  % error: memory
