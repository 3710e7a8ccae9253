string a, b, c;
a = b = c; b := "own"; a = "rest";
show b, c;
% expect: >> "own"
% expect: >> "rest"
