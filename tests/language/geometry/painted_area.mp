% ours: the geometry builtins are not in mpost
input geometry;
path tie, twice;
tie = (0,0)--(2,2)--(2,0)--(0,2)--cycle;
twice = (0,0)--(2,0)--(2,2)--(0,2)--(0,0)--(1,0)--(1,1)--(0,1)--cycle;
show filledarea(tie), evenoddarea(tie);  % expect: >> 2
% expect: >> 2
show signedarea(twice);  % expect: >> 5
show filledarea(twice);  % expect: >> 4
show evenoddarea(twice);  % expect: >> 3
show centroid(tie);  % expect: >> (1,1)
show centroid((0,0)--(0,3)--(6,0)--cycle);  % expect: >> (2,1)
