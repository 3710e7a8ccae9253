n = 0;
show false and (incr n > 0);  % expect: >> false
show true or (incr n > 0);  % expect: >> true
show n;  % expect: >> 2
