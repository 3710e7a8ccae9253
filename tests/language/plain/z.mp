z1 = (1, 2); z.a.b = (3, 4); z = (5, 6);
show x1, y.a.b, x;
% expect: >> 1
% expect: >> 4
% expect: >> 5
begingroup clearxy; show known z1; endgroup;  % expect: >> false
