def a = b enddef; def b = 1 enddef;
show a;  % expect: >> 1
def b = 2 enddef;
show a;  % expect: >> 2
