show length(fullcircle -- (5, 5)), cycle(fullcircle -- (5, 5));
% expect: >> 9
% expect: >> false
show length((5, 5) -- unitsquare);  % expect: >> 5
show length(unitsquare & cycle);  % expect: >> 4
