x = 1; x := whatever;
show known x;  % expect: >> false
pair p; p = (1, 2); p := (ypart p, u); u = 7;
show p;  % expect: >> (2,7)
