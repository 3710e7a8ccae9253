transform t; xxpart t = yypart t; xypart t = -yxpart t;
(0, 0) transformed t = (1, 0);
show known t, xpart t;
% expect: >> false
% expect: >> 1
(1, 0) transformed t = (1, 2);
show t;  % expect: >> (1,0,0,-2,2,0)
