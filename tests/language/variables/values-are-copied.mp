picture a, b; a = nullpicture; b := a;
addto b contour fullcircle;
show length a, length b;
% expect: >> 0
% expect: >> 1
