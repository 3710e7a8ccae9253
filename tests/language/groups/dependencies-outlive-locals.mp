begingroup save t; x = 2t; y = 3t + 1; endgroup;
x = 4;
show y;  % expect: >> 7
