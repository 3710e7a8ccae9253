if x > 0: show 1; fi  % error: `>` cannot be applied to an unknown numeric and a numeric
show 2;  % expect: >> 2
