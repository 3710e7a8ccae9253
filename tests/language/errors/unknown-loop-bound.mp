for i = 1 upto n: show i; endfor  % error: a loop's last value must be a known numeric
show 2;  % expect: >> 2
