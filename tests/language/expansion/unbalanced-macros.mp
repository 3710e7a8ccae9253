def open = begingroup save x; x = enddef;
def close = ; x + 1 endgroup enddef;
show open 4 close;  % expect: >> 5
def lp = ( enddef;
show lp 1, 2);  % expect: >> (1,2)
