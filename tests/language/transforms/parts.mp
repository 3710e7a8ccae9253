transform t; t = identity xscaled 2 yscaled 3 slanted 1 shifted (4, 5);
show t;  % expect: >> (4,5,2,3,0,3)
show (xpart t, ypart t);  % expect: >> (4,5)
show (xxpart t, xypart t, yxpart t, yypart t);  % expect: >> (2,3,0,3)
