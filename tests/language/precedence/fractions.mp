% A quotient of two number tokens is a primary.
x = 4;
show 1/2x;  % expect: >> 2
show 1/x*2;  % expect: >> 0.5
show sqrt 1/4;  % expect: >> 0.5
show sqrt(1)/4;  % expect: >> 0.25
show 12/2/3;  % expect: >> 2
show x/2/4;  % expect: >> 8
show 2 ** 1/2;  % expect: >> 1.41421
