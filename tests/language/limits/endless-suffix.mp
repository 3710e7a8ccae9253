% ours: the limit is our own.
% flags: memory=4e6
show a forever: b endfor;  % error: out of memory
