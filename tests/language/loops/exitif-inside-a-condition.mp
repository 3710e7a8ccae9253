% The condition is left open, and the next `fi` closes it.
for i = 1, 2, 3: if i = 2: exitif true; fi show i; endfor fi  % expect: >> 1
show "out";  % expect: >> "out"
