def a = 1 enddef; outer a;
show a;  % expect: >> 1
inner a; def b = a + 1 enddef;
show b;  % expect: >> 2
inner end; def finish = end enddef;
