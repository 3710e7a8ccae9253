a = 2b + 3c - 1;
show a;  % expect: >> a
show b;  % expect: >> b
show c;  % expect: >> -0.66667b+0.33333a+0.33333
show -c + a/2;  % expect: >> 0.66667b+0.16667a-0.33333
