% ours: the limit is our own.
% flags: memory=4e6
draw origin; forever: draw currentpicture; endfor  % error: memory
