string a, b, c, d;
a = b; c = d; b = d; a = "all";
show b & c & d;  % expect: >> "allallall"
