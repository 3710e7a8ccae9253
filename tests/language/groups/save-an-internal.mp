begingroup save linecap; string linecap; linecap = "mine"; show linecap; endgroup;
% expect: >> "mine"
show linecap;  % expect: >> 1
