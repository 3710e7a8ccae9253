begingroup x = 1; def f = 2 enddef; string s; endgroup;
show x + f, string s;
% expect: >> 3
% expect: >> true
