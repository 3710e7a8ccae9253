path p; p = fullcircle;
drwa p;  % error: this is not a statement, but an unknown numeric on its own
% hint: did you mean `draw`?
show 1;  % expect: >> 1
