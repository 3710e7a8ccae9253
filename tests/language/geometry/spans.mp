% ours: the geometry builtins are not in mpost
input geometry;
path cup; cup = (0,0)--(3,0)--(3,2)--(2,2)--(2,1)--(1,1)--(1,2)--(0,2)--cycle;
show length spans(cup, 1.5);  % expect: >> 1
show point 1 of spans(cup, 1.5);  % expect: >> (2,3)
show point 0 of spans(cup, 1);  % expect: >> (0,3)
show length spans(cup, 9), point 0 of spans(cup, 9);  % expect: >> 0
% expect: >> (0,0)
