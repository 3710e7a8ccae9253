path p; pen q; picture r; string s; boolean b; rgbcolor c;
show (path p) and (pen q) and (picture r) and (string s) and (boolean b) and (color c);
% expect: >> true
show numeric never_mentioned;  % expect: >> true
show pair p;  % expect: >> false
show numeric begingroup endgroup;  % expect: >> false
