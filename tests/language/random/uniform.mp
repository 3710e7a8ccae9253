randomseed := 1;
show uniformdeviate 1;  % expect: >> 0.05092
show uniformdeviate 100;  % expect: >> 10.95607
show uniformdeviate -10;  % expect: >> -1.64235
show uniformdeviate 0;  % expect: >> 0
