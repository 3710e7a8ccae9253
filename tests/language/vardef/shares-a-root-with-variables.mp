a = 1; a.b = 2;
vardef a.c = a + a.b enddef;
show a.c;  % expect: >> 3
show a.b;  % expect: >> 2
