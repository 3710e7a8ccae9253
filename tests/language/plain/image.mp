draw origin;
show length image(draw origin; draw image(draw up; draw down)), length currentpicture;
% expect: >> 3
% expect: >> 1
show length image();  % expect: >> 0
