x = 2t; y = 3t; w = t + 1;
numeric t;
showdependencies;
% expect: w=0.33333y+1
% expect: x=0.66667y
