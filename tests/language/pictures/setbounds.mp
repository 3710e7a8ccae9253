fill unitsquare scaled 10; setbounds currentpicture to unitsquare;
show urcorner currentpicture;  % expect: >> (1,1)
truecorners := 1; show urcorner currentpicture;  % expect: >> (10,10)
truecorners := 0; fill unitsquare shifted (2, 0); show urcorner currentpicture;  % expect: >> (3,1)
