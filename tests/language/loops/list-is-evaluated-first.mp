n = 1;
for v = n, n + 1, n + 2: n := 10; show v; endfor
% expect: >> 1
% expect: >> 2
% expect: >> 3
