show round(1000 arclength ((0, 0) -- (3, 4) -- (3, 0)));  % expect: >> 9000
show arclength (1, 1);  % expect: >> 0
show round(100 arclength fullcircle);  % expect: >> 314
