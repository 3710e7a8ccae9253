show llcorner nullpicture, urcorner nullpicture;
% expect: >> (0,0)
% expect: >> (0,0)
