% A curve that crosses itself, with its regions coloured by winding number: warm where it runs
% counterclockwise round them, cool where it runs clockwise.
input regions;

path curve;
curve = for t = 0 step 2 until 358: (90dir 3t + 30dir(-2t) + 36dir(-12t)) rotated 90 .. endfor cycle;

beginfig(1);
  for w = 1 upto 4:
    fill windingregion(curve, w) withcolor (w / 4)[(1, 0.93, 0.66), (0.85, 0.2, 0.12)];
    fill windingregion(curve, -w) withcolor (w / 2)[(0.8, 0.93, 1), (0.1, 0.4, 0.75)];
  endfor
  drawoptions(withpen pencircle scaled 1.1 withcolor (0.15, 0.15, 0.22));
  draw curve;
  for t = 2 step 36 until 179: drawarrow subpath (t - 1, t) of curve; endfor
  setbounds currentpicture to bbox currentpicture;
endfig;
end
