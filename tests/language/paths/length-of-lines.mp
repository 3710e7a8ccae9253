% flags: scaled
show arclength (origin--(144,0));  % expect: >> 144
show arclength (origin--(-30,40));  % expect: >> 50
show arclength (origin--origin);  % expect: >> 0
show arclength (unitsquare scaled 100);  % expect: >> 400
show arctime 45 of (unitsquare scaled 30);  % expect: >> 1.5
show arctime 100 of (origin--(100,0)--(100,7));  % expect: >> 1
