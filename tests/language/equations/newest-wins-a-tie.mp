a + b + c = 0;
showdependencies;  % expect: c=-b-a
numeric p, q; q = 0q + p;
show p, q;
% expect: >> q
% expect: >> q
