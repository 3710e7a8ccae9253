x = 0.001y; w = 0.01x; y = 100000;
show w;  % expect: >> 1
