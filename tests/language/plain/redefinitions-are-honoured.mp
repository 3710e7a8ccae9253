vardef round primary v = "mine" enddef; primarydef a mod b = "also" enddef;
def -- = .. enddef;
show round 1.5, 7 mod 2, postcontrol 0 of ((0, 0) -- (3, 3) -- (6, 0));
% expect: >> "mine"
% expect: >> "also"
% expect: >> (0,1.65685)
