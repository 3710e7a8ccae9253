transform a, b; a = identity shifted (1, 0); b = identity rotated 90;
show a transformed b;  % expect: >> (0,1,0,-1,1,0)
show b transformed a;  % expect: >> (1,0,0,-1,1,0)
show a = a, a <> b;
% expect: >> true
% expect: >> true
