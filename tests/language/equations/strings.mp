string a, b, c;
a = b; c = b;
show a = c, known a;
% expect: >> true
% expect: >> false
b = "shared"; show a & c;  % expect: >> "sharedshared"
