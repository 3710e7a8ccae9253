show inverse (identity scaled 2 shifted (4, 6));  % expect: >> (-2,-3,0.5,0,0,0.5)
show (1, 0) transformed inverse (identity rotated 90);  % expect: >> (0,-1)
