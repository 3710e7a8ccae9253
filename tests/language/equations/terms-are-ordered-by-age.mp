show a + b + c;  % expect: >> c+b+a
show c + a - b;  % expect: >> c-b+a
