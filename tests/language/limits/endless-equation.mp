% ours: the limit is our own.
forever: whatever = endfor  % error: ?
