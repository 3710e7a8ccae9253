vardef f@# = str @# enddef;
show f.a.b;  % expect: >> "a.b"
show f1.5x;  % expect: >> "1.5x"
show f[1 + 1];  % expect: >> "2"
show f;  % expect: >> ""
