% ours: the geometry builtins are not in mpost
input geometry;
path open; open = (0,0)--(1,0)--(1,1);
n1 = filledarea(open);  % error: filledarea
n2 = signedarea("square");  % error: signedarea
n3 = windingnumber(z1, fullcircle);  % error: windingnumber
n4 = pixelarea(fullcircle, 0);  % error: pixelarea
n5 = pixelarea(fullcircle, 1e-9);  % error: too small
z2 = centroid((0,0)--(1,1)--cycle);  % error: centroid
open := simplified(fullcircle, -1);  % error: simplified
