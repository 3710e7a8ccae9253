forsuffixes s = range 2 thru 4, a: show str s; endfor
% expect: >> "2"
% expect: >> "3"
% expect: >> "4"
% expect: >> "a"
show str numtok[1 + 1];  % expect: >> "2"
