fill unitsquare scaled 10; clip currentpicture to unitsquare scaled 10 shifted (4, -3);
show llcorner currentpicture, urcorner currentpicture;
% expect: >> (4,0)
% expect: >> (10,7)
clip currentpicture to unitsquare shifted (50, 50);
show llcorner currentpicture, urcorner currentpicture;
% expect: >> (0,0)
% expect: >> (0,0)
