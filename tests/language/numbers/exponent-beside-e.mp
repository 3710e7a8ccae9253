% ours: mpost says nothing
def later = 2e-1 enddef;  % warning: `2e-1` is read as one number
% hint: `2*e-1`
e := 5;
show later;  % expect: >> 0.2
show 2E-1;  % expect: >> 0.2
