% ours: the limit is our own.
% flags: depth=1000
def f = f x enddef; f;  % error: macros and expressions are nested too deeply
