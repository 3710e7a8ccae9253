fill fullcircle scaled 2;
show urcorner currentpicture, urcorner (currentpicture rotated 45), urcorner (currentpicture scaled -2);
% expect: >> (1,1)
% expect: >> (1,1)
% expect: >> (2,2)
