show urcorner makepen (1, 2);  % expect: >> (1,2)
show length makepath makepen((0, 0) .. (1, 1));  % expect: >> 2
