show nullpen;
% expect: >> Pen at line 1:
% expect: pencircle transformed (0,0,0,0,0,0)
show urcorner nullpen;  % expect: >> (0,0)
