i = 3;
show str a[i]b;  % expect: >> "a3b"
show str a[-1];  % expect: >> "a[-1]"
show str a[1/4][2];  % expect: >> "a0.25 2"
show str 3a;  % expect: >> "3a"
show str;  % expect: >> ""
show str a'b!c;  % expect: >> "a'b!c"
show str x.dir;  % expect: >> "x.dir"
