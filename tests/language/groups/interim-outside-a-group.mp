interim miterlimit := 3;
show miterlimit;  % expect: >> 3
