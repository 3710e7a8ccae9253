pair p[], q[]a[]; string p[]name;
show pair p7, pair q1a2, pair q1a, pair p;
% expect: >> true
% expect: >> true
% expect: >> false
% expect: >> false
show string p3name;  % expect: >> true
