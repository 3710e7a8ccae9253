picture v; v = nullpicture;
addto v contour unitsquare; addto v doublepath (5, 5); addto v also v shifted (1, 0);
show length v, urcorner v;
% expect: >> 4
% expect: >> (6,5)
