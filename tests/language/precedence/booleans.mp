show true or false and false;  % expect: >> true
show false and false or true;  % expect: >> true
show (1 < 2) = true;  % expect: >> true
show 1 < 2 = true;  % expect: >> true
