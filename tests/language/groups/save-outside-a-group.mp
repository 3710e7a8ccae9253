x = 1; def m = 2 enddef;
save x, m;
show x, m;
% expect: >> x
% expect: >> m
