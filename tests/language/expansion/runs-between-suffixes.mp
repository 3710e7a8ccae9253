a1b = 5;
def one = 1 enddef;
show a one b;  % expect: >> 5
show a if true: 1 fi b;  % expect: >> 5
show a for i = 1: [i] endfor b;  % expect: >> 5
