% The new name is a fresh tag, not an alias.
x = 1; let y = x;
show y;  % expect: >> y
y = 2; let y := y;
show y;  % expect: >> y
