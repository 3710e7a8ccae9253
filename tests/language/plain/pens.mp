show urcorner pensquare, urcorner penrazor, urcorner penspeck / eps;
% expect: >> (0.5,0.5)
% expect: >> (0.5,0)
% expect: >> (0.5,0.5)
