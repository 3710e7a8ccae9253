show sqrt 0;  % expect: >> 0
show sqrt 16;  % expect: >> 4
show sqrt 3;  % expect: >> 1.73205
