show cycle fullcircle, cycle halfcircle, cycle (1, 2), cycle "text";
% expect: >> true
% expect: >> false
% expect: >> false
% expect: >> false
