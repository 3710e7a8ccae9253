a = 1; a.b = 2; a := 3;
show a.b;  % expect: >> 2
