;;; show 1;;  % expect: >> 1
begingroup endgroup; begingroup ; endgroup;
show 2;  % expect: >> 2
