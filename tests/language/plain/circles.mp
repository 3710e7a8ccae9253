show length fullcircle, length halfcircle, length quartercircle;
% expect: >> 8
% expect: >> 4
% expect: >> 2
show point 1 of fullcircle, point 4 of halfcircle;
% expect: >> (0.35355,0.35355)
% expect: >> (-0.5,0)
