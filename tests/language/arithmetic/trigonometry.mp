show sind 30;  % expect: >> 0.5
show cosd 60;  % expect: >> 0.5
show sind -90;  % expect: >> -1
show cosd 720;  % expect: >> 1
show sind 1000;  % expect: >> -0.98481
