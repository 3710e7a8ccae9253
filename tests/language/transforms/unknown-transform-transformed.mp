transform t;
t scaled 2 shifted (1, 1) = identity;
show t;  % expect: >> (-0.5,-0.5,0.5,0,0,0.5)
