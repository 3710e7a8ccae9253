u0 = 0; u50 = 100;
for i = 1 upto 49: u[i - 1] - 2u[i] + u[i + 1] = 0; endfor
show u17;  % expect: >> 34
