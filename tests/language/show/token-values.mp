x = 1;
showtoken x, y, 3.5, "s";
% expect: > x=tag
% expect: > y=tag
% expect: > 3.5
% expect: > "s"
for i = 1: showtoken i; endfor  % expect: > (1)
