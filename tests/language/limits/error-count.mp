% ours: the limit is our own.
% flags: errors=2
errmessage "one";  % error: one
errmessage "two";  % error: two
errmessage "three";
