x1 = 3;
draw z1 -- origin;  % error: a piece of a path must be a known pair or path
% hint: y1
