% flags: scaled
% ours: mpost overflows at 32768
show 100000.1 * 10;  % expect: >> 1000001.00006
show 30000 ++ 40000;  % expect: >> 50000
