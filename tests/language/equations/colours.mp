color c; cmykcolor k;
2c + (1, 1, 1) = (3, 5, 7); show c;  % expect: >> (1,2,3)
k = (a, a, b, 1); cyanpart k = 2; yellowpart k = magentapart k + 1; show k;  % expect: >> (2,2,3,1)
