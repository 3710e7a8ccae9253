for v = 1, "two", (3, 4), true: show v; endfor
% expect: >> 1
% expect: >> "two"
% expect: >> (3,4)
% expect: >> true
for v := 5: show v; endfor  % expect: >> 5
