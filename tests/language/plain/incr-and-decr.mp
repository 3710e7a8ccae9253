n = 1; a1 = 5;
show incr n, decr a1, incr a[n - 1];
% expect: >> 2
% expect: >> 4
% expect: >> 5
newinternal count; show incr count;  % expect: >> 1
