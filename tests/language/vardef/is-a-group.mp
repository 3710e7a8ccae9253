vardef f = 1 + 2 enddef;
show f * 2;  % expect: >> 6
x = 1; vardef g = save x; x = 5; x enddef;
show g + x;  % expect: >> 6
