show (1, 5) < (2, 0);  % expect: >> true
show (1, 5) < (1, 4);  % expect: >> false
show (1, 2, 3) < (1, 2, 4);  % expect: >> true
show (0, 0, 0, 1) > (0, 0, 0, 0);  % expect: >> true
show identity < identity shifted (0, 1);  % expect: >> true
show false < true;  % expect: >> true
