show begingroup 1 endgroup + begingroup x = 2; x endgroup;  % expect: >> 3
show (begingroup 1 endgroup, begingroup 2 endgroup);  % expect: >> (1,2)
