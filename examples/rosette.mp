% A curve that crosses itself, hatched where it winds an odd number of times.
input geometry;
beginfig(1);
  path p; p = for i = 0 upto 6: 80 dir(90 + 720i/7) .. tension 1.4 .. endfor cycle;
  for y = -80 step 3 until 80:
    path cuts; cuts = evenoddspans(p, y);
    for k = 0 upto length cuts:
      if point k of cuts <> origin:
        draw (xpart point k of cuts, y) -- (ypart point k of cuts, y) withcolor (.1, .45, .8);
      fi
    endfor
  endfor
  draw p withpen pencircle scaled 1.5;
  label(btex $w = 2$ etex, centroid(p));
endfig;
