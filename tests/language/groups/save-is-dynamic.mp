x = 1; def peek = show x enddef;
begingroup save x; x = 2; peek; endgroup;  % expect: >> 2
peek;  % expect: >> 1
