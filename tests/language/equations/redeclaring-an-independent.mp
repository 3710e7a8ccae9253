x = 2t; y = 3t; w = t + 1;
numeric t;
show x, w;
% expect: >> 0.66667y
% expect: >> 0.33333y+1
