def stop_here = enddef; outer stop_here;
def f = stop_here enddef;  % error: this is never closed by `enddef`
