n = 2;
for i = 1 upto n: n := 100; show i; endfor
% expect: >> 1
% expect: >> 2
