penpos1(2, 90); z1 = (0, 0); penpos2(4, 90); z2 = (10, 0);
show z1l, z2r;
% expect: >> (0,-1)
% expect: >> (10,2)
penstroke z1e -- z2e;
show filled currentpicture, llcorner currentpicture, length pathpart currentpicture;
% expect: >> true
% expect: >> (0,-2)
% expect: >> 4
