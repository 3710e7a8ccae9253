fill (0, 0) -- (1, 1);  % error: what is filled must be a cycle, but is an open path
% hint: cycle
