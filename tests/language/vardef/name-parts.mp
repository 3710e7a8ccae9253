vardef a.b[]c@# = str #@ & "|" & str @ & "|" & str @# enddef;
show a.b7c.d.e;  % expect: >> "a.b7|c|d.e"
vardef single = str #@ & "|" & str @ enddef;
show single;  % expect: >> "|single"
