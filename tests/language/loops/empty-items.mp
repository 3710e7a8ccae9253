show 0 for v = , 1, , 2, : + v endfor;  % expect: >> 3
show 0 for v = : + 1 endfor;  % expect: >> 0
