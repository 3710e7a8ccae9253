% ours: the geometry builtins are not in mpost
input geometry;
n = windingnumber((0.25,0.75), origin--right--up--cycle);  % error: (0.25,0.75)
show n;  % expect: >> 0
