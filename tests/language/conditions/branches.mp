for i = 1, 2, 3: show if i = 1: "a" elseif i = 2: "b" else: "c" fi; endfor
% expect: >> "a"
% expect: >> "b"
% expect: >> "c"
show 1 if false: + 1 elseif false: + 2 fi;  % expect: >> 1
