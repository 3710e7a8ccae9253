% ours: mpost goes on with made-up values.
show unitvector origin;  % error: division by zero
show 1e999;  % error: too large
1e200x = 1e-200y + 1; y = 1e308 * 10;  % error: overflow
