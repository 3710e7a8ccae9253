p := fullcircle;  % error: cannot assign a path to the numeric variable `p`
% hint: path
