% ours: the limit is our own.
forever: begingroup endfor  % error: macros and expressions are nested too deeply
