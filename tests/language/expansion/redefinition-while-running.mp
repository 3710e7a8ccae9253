def once = def once = "later" enddef; show "first" enddef;
once;  % expect: >> "first"
show once;  % expect: >> "later"
