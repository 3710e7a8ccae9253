delimiters {{ }};
def f(expr a, b) = show 10a + b enddef;
def more = , y enddef;
x = 1; y = 2; x.y = 3;
for i = 4:
  f(x, i);  % expect: >> 14
  f(x)(y);  % expect: >> 12
  f(x y, y);  % expect: >> 32
  f(x more);  % expect: >> 12
  f{{y, x}};  % expect: >> 21
  f(u, x);  % expect: >> 10u+1
endfor
