% Contours given in no order, and running either way, are sorted with inside: the height of each is
% the number of others that it lies in.
input geometry;

path ring[];
count := 0;

vardef blob(expr centre, radius, phase) =
  (for a = 0 step 20 until 340:
    radius * (1 + 0.13sind(2a + phase) + 0.08sind(3a + 2phase) + 0.04sind(5a)) * dir a ..
  endfor cycle) shifted centre
enddef;

def hill(expr centre, phase)(text radii) =
  for radius = radii:
    ring[incr count] = if odd count: reverse fi blob(centre, radius, phase + radius / 3);
  endfor
enddef;

hill((-52, -8), 40)(14, 44, 6, 34, 24);
hill(origin, 60)(140, 118, 129);
hill((52, 22), 200)(21, 31, 11);
hill((28, -52), 120)(8, 17);
hill((-20, 58), 300)(10);

vardef tint(expr height) =
  if height < 3: (height / 3)[(0.45, 0.7, 0.55), (0.95, 0.92, 0.65)]
  else: ((height - 3) / 4)[(0.95, 0.92, 0.65), (0.65, 0.33, 0.2)] fi
enddef;

beginfig(1);
  for i = 1 upto count:
    height[i] = 0 for j = 1 upto count: if (i <> j) and (ring[i] inside ring[j]): + 1 fi endfor;
  endfor
  for level = 0 upto count: for i = 1 upto count:
    if height[i] = level:
      fill ring[i] withcolor tint(level);
      draw ring[i] withpen pencircle scaled 0.6 withcolor 0.55tint(level);
    fi
  endfor endfor
  setbounds currentpicture to bbox currentpicture;
endfig;
end
