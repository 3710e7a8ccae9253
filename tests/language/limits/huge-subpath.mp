% ours: the limit is our own.
show subpath (0, 1e12) of fullcircle;  % error: out of memory
