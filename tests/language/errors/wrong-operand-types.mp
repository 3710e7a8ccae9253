show 1 + "a";  % error: `+` cannot be applied to a numeric and a string
show not 3;  % error: `not` cannot be applied to a numeric
show (1, 2) * (3, 4);  % error: `*` cannot be applied to a pair and a pair
show "a" scaled 2;  % error: `scaled` cannot be applied to a string and a numeric
