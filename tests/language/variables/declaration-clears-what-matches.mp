a1 = 1; a2 = 2; a.b = 3; a = 4;
numeric a[];
show known a1, known a.b, known a;
% expect: >> false
% expect: >> true
% expect: >> true
