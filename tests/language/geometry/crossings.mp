% ours: the geometry builtins are not in mpost
input geometry;
def list(expr p) = message "" for i = 0 upto length p: & "(" & decimal xpart point i of p & "," & decimal ypart point i of p & ")" endfor enddef;
list(((-1,0.5)--(3,0.5)) intersectiontimeslist unitsquare);  % expect: (0.25,3.5)(0.5,1.5)
list(fullcircle intersectiontimeslist (fullcircle scaled 2));  % expect: (-1,-1)
list(fullcircle intersectiontimeslist ((-1,0.5)--(1,0.5)));  % expect: (2,0.5)
list(fullcircle intersectiontimeslist subpath (1.5,3) of fullcircle);  % expect: (1.5,0)(3,2)
list(selfintersectiontimeslist ((0,0)--(2,2)--(2,0)--(0,2)--cycle));  % expect: (0.5,2.5)
