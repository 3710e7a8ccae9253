if 1: show 1; else: show 2; fi  % error: a condition must be a known boolean, but is a numeric
show 3;  % expect: >> 3
