path p; p = (0, 0) -- (4, 0) -- (4, 2);
show round(1000 arctime 5 of p);  % expect: >> 1500
show arctime 99 of p;  % expect: >> 2
show arctime -1 of p;  % expect: >> 0
