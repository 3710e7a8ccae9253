vardef f = errmessage "Oops"; 5 enddef;  % error: Oops
show f + 1;  % expect: >> 6
