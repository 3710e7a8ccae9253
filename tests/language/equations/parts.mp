pair p; xpart p = 2 ypart p;
show p;  % expect: >> (xpart p,0.5xpart p)
ypart p = 3; show p;  % expect: >> (6,3)
