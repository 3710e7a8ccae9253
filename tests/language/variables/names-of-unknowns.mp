show a[-1]b[2][3];  % expect: >> a[-1]b2 3
show a.b.c;  % expect: >> a.b.c
show a1.5b;  % expect: >> a1.5b
show a'b;  % expect: >> a'b
