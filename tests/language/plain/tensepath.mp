show length tensepath fullcircle, cycle tensepath fullcircle, length tensepath halfcircle;
% expect: >> 8
% expect: >> true
% expect: >> 4
show point .5 of tensepath quartercircle;  % expect: >> (0.42679,0.17678)
