input geometry;
beginfig(1);
  path p; p = for i = 0 upto 6: 90 dir(90 + 1080i/7) .. tension 2.2 .. endfor cycle;
  for x = -90 step 4 until 90: for y = -89 step 4 until 90:
    w := windingnumber((x, y), p);
    if w > 0: fill fullcircle scaled (w + .8) shifted (x, y) withcolor (w/3)[blue, red]; fi
  endfor endfor
  draw p;
  label.bot("area " & decimal round filledarea(p) & " bp²", (0, -85));
endfig;
