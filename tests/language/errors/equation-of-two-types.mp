p = (1, 2);  % error: cannot equate an unknown numeric with a pair
% hint: pair
