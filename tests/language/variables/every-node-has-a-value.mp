a = 1; a1 = 2; a1b = 3; a1b2 = 4;
show a + a1 + a1b + a1b2;  % expect: >> 10
