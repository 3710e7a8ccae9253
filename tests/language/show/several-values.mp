show 1, "a", (1, 2), true, (1, 2, 3), identity;
% expect: >> 1
% expect: >> "a"
% expect: >> (1,2)
% expect: >> true
% expect: >> (1,2,3)
% expect: >> (0,0,1,0,0,1)
