% ours: the limit is our own.
% flags: memory=20000000
input regions;
show outline(image(draw origin -- (1e9,0) dashed evenly));  % error: out of memory
