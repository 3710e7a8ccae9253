% ours: mpost with doubles makes each segment a little too long.
show arclength (origin--(144,0)) = 144;  % expect: >> true
show arclength (unitsquare rotated 17 scaled 100) = 400;  % expect: >> true
show arclength (origin--origin--cycle), arctime 1 of (origin--origin--cycle);  % expect: >> 0
% expect: >> 2
