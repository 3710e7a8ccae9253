x1 = 3;
draw z1 -- origin;  % error: a piece of a path must be a known pair or path, but is an unknown
% hint: y1
