transform t;
(0, 0) transformed t = (1, 1); (1, 0) transformed t = (3, 2); (0, 1) transformed t = (0, 4);
show t;  % expect: >> (1,1,2,-1,1,3)
