show (1 if true: , 2) + (3 fi, 4);  % expect: >> (4,6)
show 6 if false: + else: / fi 2;  % expect: >> 3
if true: show else: message fi "text";  % expect: >> "text"
