for i = 1 upto 200: a[i] = a[i - 1] + i; endfor
a200 = 0;
show a0;  % expect: >> -20100
