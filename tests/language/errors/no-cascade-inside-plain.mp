% ours: mpost reports one error after another.
drawarrow 3;  % error: cannot assign a numeric
show 1/0;     % error: division by zero
