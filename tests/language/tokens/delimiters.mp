delimiters << >>;
show <<1 + 2>> * 3;  % expect: >> 9
show <<1, 2>> + (3, 4);  % expect: >> (4,6)
def f(expr a, b) = a - b enddef;
show f<<5>>(3);  % expect: >> 2
