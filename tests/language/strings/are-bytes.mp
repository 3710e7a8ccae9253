show length "é";  % expect: >> 2
show ASCII "é";  % expect: >> 195
show length char 200;  % expect: >> 1
show length(char 0 & char 0);  % expect: >> 2
