% ours: the limit is our own.
vardef f = f + 1 enddef; show f;  % error: macros and expressions are nested too deeply (the limit is 100000
show "not reached";
