def name suffix s = str s enddef;
show name a.b[1 + 1]c & "!";  % expect: >> "a.b2c!"
show name(a1) & "!";  % expect: >> "a1!"
show name & "!";  % expect: >> "!"
