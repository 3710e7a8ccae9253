path p; p = (0, 0) .. (3, 3) .. (6, 0);
show precontrol 2 of (p .. (9, 5)) = precontrol 2 of p;  % expect: >> true
show postcontrol 2 of (p .. (9, 5));  % expect: >> (6,-23.32381)
show length(p -- reverse p .. cycle);  % expect: >> 6
