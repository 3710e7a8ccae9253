draw (0, 0) -- (1, 0) withpen pencircle; clip currentpicture to fullcircle scaled 9;
currentpicture := currentpicture scaled 2 rotated 90 shifted (5, 5);
show point 0 of pathpart currentpicture;  % expect: >> (5,14)
for o within currentpicture: show point 1 of pathpart o, urcorner penpart o; endfor
% expect: >> (5,7)
% expect: >> (1,1)
