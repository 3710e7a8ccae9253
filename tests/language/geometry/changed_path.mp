% ours: the geometry builtins are not in mpost
% Enough queries to build an index, which must not outlive the path that it was built for.
input geometry;
path p; p = unitsquare;
for pass = 1, 2:
  show 0 for i = 1 upto 500: + windingnumber((i / 250 - 0.001, 0.5), p) endfor;
  p := p xscaled 2;
endfor
% expect: >> 250
% expect: >> 500
