% The token after a variable is expanded before the variable's value is taken.
x = 1;
show x hide(x := 2);  % expect: >> 2
show (x) hide(x := 3);  % expect: >> 2
show x + hide(x := 4) x;  % expect: >> 7
