% ours: by default, rounding noise decides nothing
show sind 30 = 1/2, cosd 60 = .5, sqrt 2 * sqrt 2 = 2;  % expect: >> true
% expect: >> true
% expect: >> true
show .1 + .2 > .3;  % expect: >> false
show dir 30 + dir 150 = up;  % expect: >> true
show (1,0) rotated 30 rotated 60 = up;  % expect: >> true
show .1white + .2white = .3white;  % expect: >> true
show identity rotated 17 rotated -17 = identity;  % expect: >> true
show sind(1800*.1) = 0;  % expect: >> true
show mlog(.1*3/.3) = 0;  % expect: >> true
show sqrt(.3 - .1 - .2);  % expect: >> 0
show .3 +-+ (.1 + .2);  % expect: >> 0
show 1000000.1 - 1000000 = .1;  % expect: >> true
show angle(dir 150 + dir 210);  % expect: >> 180
a + b = .3; a - b = .1*3; show b = 0;  % expect: >> true
