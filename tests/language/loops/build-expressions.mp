show length(for i = 0 upto 3: (i, 0) -- endfor cycle);  % expect: >> 4
show max(0, for i = 3, 9: i, endfor 4);  % expect: >> 9
show (for i = 1, 2: i, endfor 3);  % expect: >> (1,2,3)
show "" for s = "a", "b": & s endfor;  % expect: >> "ab"
