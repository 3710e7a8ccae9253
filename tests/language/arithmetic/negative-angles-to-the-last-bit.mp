% flags: double
show sind -100 = sind 260, cosd -33.3 = cosd(360 - 33.3);
% expect: >> true
% expect: >> true
