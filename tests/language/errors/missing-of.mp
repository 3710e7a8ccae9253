show point 1 fullcircle;  % error: `*` cannot be applied to a numeric and a path
