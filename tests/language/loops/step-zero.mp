n = 0;
for i = 1 step 0 until 2: n := n + 1; exitif n = 3; endfor
show n;  % expect: >> 3
n := 0;
for i = 2 step 0 until 1: n := n + 1; exitif n = 3; endfor
show n;  % expect: >> 3
