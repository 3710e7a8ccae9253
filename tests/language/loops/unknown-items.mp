n = 0;
for v = x + y, x - y: v = incr n; endfor
show (x, y);  % expect: >> (1.5,-0.5)
