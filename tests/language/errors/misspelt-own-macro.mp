def triangle(expr a) = show a enddef;
traingle(3);  % error: this is not a statement, but an unknown numeric on its own
% hint: `triangle`
