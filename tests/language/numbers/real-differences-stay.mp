% ours: mpost drops small coefficients
show 1 + 1e-11 > 1;  % expect: >> true
show 1e-30 > 0;  % expect: >> true
show floor(-1e-30);  % expect: >> -1
show 1e15 + 1 > 1e15;  % expect: >> true
show floor 1700000000000.9;  % expect: >> 1700000000000
show floor 2.99999999999;  % expect: >> 2
y = 1e-7x + 1; x = 1e7; show y;  % expect: >> 2
show ((0,0)--(.9999,0)) intersectiontimes ((1,-1)--(1,1));  % expect: >> (-1,-1)
