boolean a, b;
a = b; show a = b;  % expect: >> true
b = true; show a;  % expect: >> true
