boolean b;
b = (1 = 1);
show b;  % expect: >> true
def same(expr a) = show a enddef;
same(2 = 3);  % expect: >> false
if x = x: show "relation"; fi  % expect: >> "relation"
