x = 1; x := x + 1;
show x;  % expect: >> 2
a := b := 5; show a + b;  % expect: >> 10
c = d := 7; show (c, d);  % expect: >> (7,7)
e := f = 8; show (e, f);  % expect: >> (8,8)
