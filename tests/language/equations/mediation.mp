.25[a, 8] = 5; show a;  % expect: >> 4
t[2, 6] = 3; show t;  % expect: >> 0.25
.5[z1, z2] = (1, 1); z1 = (0, 3); show z2;  % expect: >> (2,-1)
