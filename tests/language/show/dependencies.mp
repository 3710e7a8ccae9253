x = 2y + 1; z1 = z2 + (1, 0);
showdependencies;
% expect: x2=x1-1
% expect: y2=y1
% expect: y=0.5x-0.5
