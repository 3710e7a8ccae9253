def hello = show "not in this job" enddef;
everyjob hello;
show 1;  % expect: >> 1
