show 7 mod 3, -7 mod 3, 7 mod -3, 5.5 mod 2;
% expect: >> 1
% expect: >> 2
% expect: >> -2
% expect: >> 1.5
show 7 div 2, -7 div 2;
% expect: >> 3
% expect: >> -4
show 1 + 7 mod 4 * 2;  % expect: >> 7
