def leave = exitif true; show "not reached"; enddef;
for i = 1, 2: show i; leave endfor  % expect: >> 1
show "out";  % expect: >> "out"
