pair p; xpart p = 1;
show known p, unknown p, known xpart p;
% expect: >> false
% expect: >> true
% expect: >> true
show known (x - x), known (0x);
% expect: >> true
% expect: >> true
