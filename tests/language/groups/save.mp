x = 1; x1 = 2; x.a = 3;
begingroup save x; show known x, known x1, known x.a; x1 = 9; endgroup;
% expect: >> false
% expect: >> false
% expect: >> false
show x + x1 + x.a;  % expect: >> 6
