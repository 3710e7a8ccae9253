drawarrow (0, 0) -- (20, 0) withcolor red; drawdblarrow (0, 0) -- (0, 20);
for o within currentpicture: show filled o, colorpart o; endfor
% expect: >> false
% expect: >> (1,0,0)
% expect: >> true
% expect: >> (1,0,0)
% expect: >> false
% expect: >> (0,0,0)
% expect: >> true
% expect: >> (0,0,0)
% expect: >> true
% expect: >> (0,0,0)
