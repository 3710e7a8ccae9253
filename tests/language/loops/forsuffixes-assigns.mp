forsuffixes v = a, b1, c.d: v := 2; endfor
show a + b1 + c.d;  % expect: >> 6
