vardef f = 1 enddef;
begingroup save f; vardef f = 2 enddef; show f; endgroup;  % expect: >> 2
show f;  % expect: >> 1
