% ours: the limit is our own.
forever: whatever = endfor  % error: macros and expressions are nested too deeply
