def model(text t) = show colormodel image(fill unitsquare t) enddef;
model();  % expect: >> 5
model(withcolor .5);  % expect: >> 3
model(withcolor red);  % expect: >> 5
model(withcolor (0, 0, 0, 1));  % expect: >> 7
model(withoutcolor);  % expect: >> 1
model(withcolor false);  % expect: >> 1
model(withcolor red withcolor true);  % expect: >> 5
