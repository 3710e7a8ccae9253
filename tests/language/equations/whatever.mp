z1 = whatever[(0, 0), (4, 4)] = whatever[(0, 2), (2, 0)];
show z1;  % expect: >> (1,1)
z2 = whatever * dir 45 = (3, whatever);
show z2;  % expect: >> (3,3)
