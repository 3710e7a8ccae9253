box.e = 1; x1e = 2;
show 2e-1;  % expect: >> 0.2
