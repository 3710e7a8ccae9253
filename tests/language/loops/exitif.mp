n = 0;
forever: n := n + 1; exitif n = 3; endfor
show n;  % expect: >> 3
show 0 for i = 1 upto 9: + i exitif i = 3; endfor;  % expect: >> 6
forever: exitunless n < 5; n := n + 1; endfor
show n;  % expect: >> 5
