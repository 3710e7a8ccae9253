let plus = +; let say = show;
say 1 plus 2;  % expect: >> 3
def a = 1 enddef; let b = a; def a = 2 enddef;
show (a, b);  % expect: >> (2,1)
