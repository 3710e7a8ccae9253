vardef below(expr v) = v * v < 2 enddef;
show solve below(0, 2);  % expect: >> 1.41797
tolerance := 1e-6; show round(10000 solve below(0, 2));  % expect: >> 14142
