x = 1;
x = 3;  % error: inconsistent
show x;  % expect: >> 1
