vardef f = save x; x = 1; x + "s" enddef;  % error: `+` cannot be applied to a numeric and a string
x = 7; y = f;
show x;  % expect: >> 7
