def nth expr n of s = substring (n, n + 1) of s enddef;
show nth 1 + 1 of "abcd" & "!";  % expect: >> "c!"
