% ours: the limit is our own.
% flags: memory=4e6
show forever: origin .. endfor;  % error: memory
