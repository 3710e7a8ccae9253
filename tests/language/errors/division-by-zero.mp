show 1/0;  % error: division by zero
x = 0; show (1, 2)/x;  % error: division by zero
show 5 mod 0;  % error: division by zero
