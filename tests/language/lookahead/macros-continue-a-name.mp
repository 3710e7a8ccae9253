% Inside a loop or a macro, a name is read by looking ahead.
x = 1; x1 = 2; x1a = 3; x.linecap = 4;
def one = 1 enddef;
for i = 1:
  show x one;  % expect: >> 2
  show x1 if true: a fi;  % expect: >> 3
  show x[i]a + x[x] + x[one];  % expect: >> 7
  show x.linecap;  % expect: >> 4
  show x[2, 5];  % expect: >> 5
endfor
