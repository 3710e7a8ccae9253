def f(expr length, draw, +) = length * draw * + enddef;
show f(2, 3, 4);  % expect: >> 24
