x + y = 10; x := x + 1;
y = 2;
show x;  % expect: >> 9
