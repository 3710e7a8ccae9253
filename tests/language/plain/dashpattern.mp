on = 1; off = 2;
picture v; v = dashpattern(on 2 off 3 on 4);
for o within v: show point 0 of pathpart o, point 1 of pathpart o; endfor
% expect: >> (0,9)
% expect: >> (2,9)
% expect: >> (5,9)
% expect: >> (9,9)
show on + off;  % expect: >> 3
