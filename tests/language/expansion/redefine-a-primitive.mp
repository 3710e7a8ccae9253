let old_sqrt = sqrt;
def sqrt = 10 * old_sqrt enddef;
show sqrt 4;  % expect: >> 20
begingroup save +; let + = -; show 5 + 3; endgroup;  % expect: >> 2
show 5 + 3;  % expect: >> 8
