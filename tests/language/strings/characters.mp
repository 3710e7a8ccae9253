show char 65;  % expect: >> "A"
show char 65.6;  % expect: >> "B"
show ASCII char 321;  % expect: >> 65
show ASCII char -1;  % expect: >> 255
show ASCII "abc";  % expect: >> 97
show ASCII "";  % expect: >> -1
