% ours: the limit is our own.
show forever: ( endfor  % error: macros and expressions are nested too deeply
