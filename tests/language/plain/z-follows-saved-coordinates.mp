z1 = (1, 2);
begingroup save x; x1 = 7; show z1; endgroup;  % expect: >> (7,2)
