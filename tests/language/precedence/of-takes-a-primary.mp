path p; p = (0, 0) -- (10, 0);
show point 1/4 + 1/4 of p shifted (0, 1);  % expect: >> (5,1)
show substring (0, 1) of "ab" & "cd";  % expect: >> "acd"
show length subpath (0, .5) of p;  % expect: >> 1
