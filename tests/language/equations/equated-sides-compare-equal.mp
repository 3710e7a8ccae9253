% ours: mpost with doubles keeps the rounding error, on which `circleit` can fail
0.1 + x = 0.7 + y + 1/3;
show 0.1 + x = 0.7 + y + 1/3;  % expect: >> true
show x + 0.1 - 1/3 = y + 0.7;  % expect: >> true
show x - 0.6 - 1/3 = y;        % expect: >> true
show x - 0.6 - 1/3 > y - 1e-9; % expect: >> true
