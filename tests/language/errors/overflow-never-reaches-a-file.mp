% ours: mpost goes on with infinities.
draw unitsquare scaled 1e200;
shipout currentpicture scaled 1e200;  % error: overflow
