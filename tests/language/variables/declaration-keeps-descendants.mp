a = 1; a1 = 2; pair a.c;
numeric a;
show known a, known a1, pair a.c;
% expect: >> false
% expect: >> true
% expect: >> true
