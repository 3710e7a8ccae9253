show sqrt -1;  % error: square root of the negative number
show mlog 0;  % error: logarithm of 0
show angle (0, 0);  % error: has no angle
% expect: >> 0
show 3 +-+ 4;  % error: at least as large
show (-8) ** .5;  % error: Undefined power
% expect: >> 1
