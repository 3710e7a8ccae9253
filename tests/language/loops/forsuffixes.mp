a1 = 1; a.b = 2; a = 3;
forsuffixes s = 1, b, : show a.s; endfor
% expect: >> 1
% expect: >> 2
% expect: >> 3
forsuffixes s = p[1 + 1]q, [-1]: show str s; endfor
% expect: >> "p2q"
% expect: >> "[-1]"
