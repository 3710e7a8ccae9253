% ours: the limit is our own.
vardef f = f + 1 enddef; show f;  % error: macros and expressions are nested too deeply
show "not reached";
