vardef factorial(expr n) = if n = 0: 1 else: n * factorial(n - 1) fi enddef;
show factorial(10);  % expect: >> 3628800
def countdown(expr n) = n if n > 0: , countdown(n - 1) fi enddef;
show countdown(2);
% expect: >> 2
% expect: >> 1
% expect: >> 0
