% ours: mpost drops a coefficient below 1e-5.
show known (1.000001a - a), known (a - 1.00000000001a), known (1000.001a - 1000a);  % expect: >> false
% expect: >> false
% expect: >> false
x + y = 2; x + 1.000001y = 2.000001;
show x = 1, y = 1;  % expect: >> true
% expect: >> true
1.0000001b = b + .0000003; show b;  % expect: >> 3
% Rounding alone leaves nothing behind.
show known (.1c + .2c - .3c), known (c/3*3 - c), known (sqrt 2 * (sqrt 2 * c) - 2c);  % expect: >> true
% expect: >> true
% expect: >> true
pair p; p := (d, e); for i = 1 upto 3600: p := p rotated .1; endfor
show known (p - (d, e));  % expect: >> true
