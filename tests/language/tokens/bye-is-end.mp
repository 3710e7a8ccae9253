show 1 bye  % expect: >> 1
show 2;
