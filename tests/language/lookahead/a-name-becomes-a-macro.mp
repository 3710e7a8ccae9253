a1b = 1; c = 2;
def both = show (a1b, c) enddef;
both;  % expect: >> (1,2)
vardef a[]b = 3 enddef;
vardef c = 4 enddef;
both;  % expect: >> (3,4)
