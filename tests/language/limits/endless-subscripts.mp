% ours: the limit is our own.
show forever: a[ endfor  % error: macros and expressions are nested too deeply
