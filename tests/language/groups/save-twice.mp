x = 1;
begingroup save x; x = 2; save x; x = 3; endgroup;
show x;  % expect: >> 1
