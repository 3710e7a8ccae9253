tertiarydef a toward b = a -- b enddef;
show length((0, 0) toward (1, 1) -- (2, 0) toward (3, 3));  % expect: >> 3
secondarydef a then b = a .. b enddef;
show length((0, 0) then (1, 1) .. cycle);  % expect: >> 2
