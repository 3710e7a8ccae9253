show max(1, 3, 2), min(1, -3, 2);
% expect: >> 3
% expect: >> -3
show max("a", "c", "b"), min((1, 2), (1, 1));
% expect: >> "c"
% expect: >> (1,1)
show max(min(5, 4), min(2, 9), 3);  % expect: >> 4
show max(1)(), max(1)(2, 3);
% expect: >> 1
% expect: >> 3
