string a, c;
begingroup save b; string b; a = b; b = c; endgroup;
c = "kept"; show a;  % expect: >> "kept"
