show 1 + hide(n = 5) n;  % expect: >> 6
show gobble 7 8;  % expect: >> 8
show 1 gobbled 2 3;  % expect: >> 3
