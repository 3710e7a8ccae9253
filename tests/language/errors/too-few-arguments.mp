def f(expr a, b) = show a + b enddef;
f(1);  % error: `f` is missing an argument
f;  % error: `f` is missing an argument
f(1, 2);  % expect: >> 3
