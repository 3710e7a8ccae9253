show angle (1, 1);  % expect: >> 45
show angle (-1, 0);  % expect: >> 180
show angle (0, -2);  % expect: >> -90
show angle (-1, -1);  % expect: >> -135
show angle -(1, 0);  % expect: >> 180
