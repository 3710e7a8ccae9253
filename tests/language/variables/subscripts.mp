a[1] = 1; a[1.5] = 2; a[-1] = 3; a[1000000] = 4; a[0] = 5;
show a1 + a1.5 + a[-1] + a1000000;  % expect: >> 10
show a[-0], a[3/2];
% expect: >> 5
% expect: >> 2
show known a2;  % expect: >> false
