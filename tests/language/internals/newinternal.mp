newinternal a, b; newinternal numeric c; newinternal string s;
show a, c, s;
% expect: >> 0
% expect: >> 0
% expect: >> ""
a := b := 2; s := "x";
show a + b, s;
% expect: >> 4
% expect: >> "x"
