def make(suffix name)(expr v) = def name(expr w) = v + w enddef enddef;
make(addfive, 5);
show addfive(1);  % expect: >> 6
