x = y; x := 3;
show y;  % expect: >> y
y = 4; show x;  % expect: >> 3
