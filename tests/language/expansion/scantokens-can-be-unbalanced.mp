show scantokens "if true: (1," 2) fi;  % expect: >> (1,2)
scantokens "def f = 3" + 4 enddef;
show f;  % expect: >> 7
