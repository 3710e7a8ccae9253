% flags: double
show 1/3;  % expect: >> 0.33333333333333331
show 0.1;  % expect: >> 0.10000000000000001
show 1e-9;  % expect: >> 1.0000000000000001e-09
show 1e15 * 1000;  % expect: >> 1e+18
show decimal(2/3);  % expect: >> "0.66666666666666663"
show (1/8, -1/7);  % expect: >> (0.125,-0.14285714285714285)
