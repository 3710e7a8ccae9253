string a, b;
a := "x"; b := a; a := a & "y";
show a, b;
% expect: >> "xy"
% expect: >> "x"
