x = y + 1;
begingroup save x; y = 2; endgroup;
show x;  % expect: >> 3
