path e; e = envelope pensquare of ((0, 0) -- (10, 5));
show cycle e, llcorner e, urcorner e;
% expect: >> true
% expect: >> (-0.5,-0.5)
% expect: >> (10.5,5.5)
