def twice(expr a) = 2a enddef;
show twice(3);  % expect: >> 6
show twice(-1 - 1);  % expect: >> -4
show twice((1, 2));  % expect: >> (2,4)
for i = 4: show 1/2i; endfor  % expect: >> 2
