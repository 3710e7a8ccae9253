show 2 ** 10, 9 ** .5, 2 ** -1;
% expect: >> 1024
% expect: >> 3
% expect: >> 0.5
show (-2) ** 3, (-2) ** -2, (-2) ** 0;
% expect: >> -8
% expect: >> 0.25
% expect: >> 1
show 0 ** 3, 0 ** 0;
% expect: >> 0
% expect: >> 1
show takepower 3 of 2;  % expect: >> 8
