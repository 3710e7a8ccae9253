% The inner conditional is still open when the outer one skips.
show if if true: false: 1 fi else: 2 fi;  % expect: >> 2
