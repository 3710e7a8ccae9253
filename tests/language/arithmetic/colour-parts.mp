show (redpart (1, 2, 3), greenpart (1, 2, 3), bluepart (1, 2, 3));  % expect: >> (1,2,3)
cmykcolor c; c = (4, 5, 6, 7);
show (cyanpart c, magentapart c, yellowpart c, blackpart c);  % expect: >> (4,5,6,7)
