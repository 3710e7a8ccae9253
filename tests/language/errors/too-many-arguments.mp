def f(expr a) = show a enddef;
f(1, 2);  % error: `f` is given too many arguments
