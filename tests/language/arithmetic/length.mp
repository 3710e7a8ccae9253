show length -3;  % expect: >> 3
show length (3, 4);  % expect: >> 5
show length "four";  % expect: >> 4
show length fullcircle;  % expect: >> 8
show length nullpicture;  % expect: >> 0
