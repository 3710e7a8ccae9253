% ours: mpost lists the latest solved first.
x = 2y + 1; a = b;
showdependencies;
% expect: y=0.5x-0.5
% expect: b=a
