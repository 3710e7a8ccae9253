% flags: ini
delimiters ();
show (1, 2) + (3, 4);  % expect: >> (4,6)
showtoken draw;  % expect: > draw=tag
show known origin;  % expect: >> false
