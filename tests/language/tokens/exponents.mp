% flags: double
show 1e3;  % expect: >> 1000
show 2.5E-2;  % expect: >> 0.025000000000000001
show 1e+2;  % expect: >> 100
e = 7; show 2e;  % expect: >> 14
show 2 e + 1;  % expect: >> 15
