% A gear for a laser cutter. The beam burns away a strip, the kerf, so it must run half of that
% outside the part. The kerf here is far wider than a real one, so that it can be seen.
input regions;

kerf = 1mm;
path tooth, spoke, window, gear;
tooth = (24mm, -3mm) -- (31mm, -1.3mm) -- (31mm, 1.3mm) -- (24mm, 3mm) -- cycle;
spoke = outline(origin .. {dir 50}(23mm, 6mm), pencircle scaled 4mm);
window = fullcircle scaled 42mm difference
  merged(fullcircle scaled 17mm, for i = 1 upto 5: spoke rotated 72i, endfor);

gear = merged(fullcircle scaled 52mm, for i = 1 upto 18: tooth rotated 20i, endfor)
  difference offset(offset(window, -1.5mm), 1.5mm)  % In and out again rounds the corners.
  difference (fullcircle scaled 8mm union unitsquare shifted (-0.5, 1.2) scaled 2.4mm);

beginfig(1);
  fill gear withcolor (0.87, 0.74, 0.55);
  draw offset(gear, kerf / 2) withpen pencircle scaled 0.4 withcolor red;
  setbounds currentpicture to bbox currentpicture;
endfig;
end
