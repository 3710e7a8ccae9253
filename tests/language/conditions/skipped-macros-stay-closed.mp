def otherwise = else: enddef;
show if false: 1 otherwise 2 else: 3 fi;  % expect: >> 3
show if true: 1 otherwise 2 fi;  % expect: >> 1
