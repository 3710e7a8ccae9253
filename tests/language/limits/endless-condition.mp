% ours: the limit is our own.
def f = if f enddef; f;  % error: macros and expressions are nested too deeply
