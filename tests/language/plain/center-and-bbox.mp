show center unitsquare, center image(fill unitsquare scaled 4);
% expect: >> (0.5,0.5)
% expect: >> (2,2)
show llcorner bbox unitsquare, point 2 of bbox unitsquare;
% expect: >> (-2,-2)
% expect: >> (3,3)
bboxmargin := 0; show point 1 of bbox fullcircle;  % expect: >> (0.5,-0.5)
