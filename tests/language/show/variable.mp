numeric x[], x[]b; x = 1; x1 = 2; x.a = 2y; x[2]b = 3;
showvariable x;
% expect: x=1
% expect: x[]=numeric
% expect: x[]b=numeric
% expect: x.a=x.a
% expect: x1=2
% expect: x2b=3
