vardef g primary p = 2p enddef; x = 4;
show g x, g.x, g3;
% expect: >> 8
% expect: >> 8
% expect: >> 6
