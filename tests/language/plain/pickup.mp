pickup pencircle xscaled 4 yscaled 2;
show (pen_lft, pen_rt, pen_bot, pen_top);  % expect: >> (-2,2,-1,1)
show lft 10, rt (10, 0), top (0, 0), bot 0;
% expect: >> 8
% expect: >> (12,0)
% expect: >> (0,1)
% expect: >> -1
clearpen; show rt 0, urcorner currentpen;
% expect: >> 0
% expect: >> (0,0)
