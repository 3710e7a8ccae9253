% A letter traced as hundreds of short lines, and simplified at two tolerances. The corners stay,
% and curvedistance tells how much area lies between the tracing and each result.
input geometry;
defaultfont := "texnansi-lmr10";  % cmr10 has no space

path letter, traced;
letter = (8, 0) -- (78, 0) -- (78, 6){left} .. (58, 26){up} -- (58, 98) -- (90, 98) -- (90, 110)
  -- (58, 110){up} .. (78, 170){right} .. (90, 158) .. (104, 147){right} .. (115, 159){up}
  .. (80, 179){left} .. {down}(32, 110) -- (10, 110) -- (10, 98) -- (32, 98)
  -- (32, 26){down} .. {left}(8, 6) -- cycle;
traced = for t = 0 step 1/16 until length letter - 1/16: point t of letter -- endfor cycle;

vardef shown(expr outline, dot, caption) = image(
  fill outline withcolor (0.85, 0.91, 0.97);
  draw outline withpen pencircle scaled 0.7 withcolor (0.15, 0.25, 0.5);
  for i = 0 upto length outline - 1:
    drawdot point i of outline withpen pencircle scaled dot withcolor (0.85, 0.3, 0.15);
  endfor
  label(decimal length outline & " segments", (55, -16));
  label(caption, (55, -29));
) enddef;

beginfig(1);
  draw shown(traced, 1.6, "as traced");
  path simple;
  for tolerance = 0.2, 3:
    simple := simplified(traced, tolerance);
    currentpicture := currentpicture shifted (-140, 0);
    draw shown(simple, 3.5, "tolerance " & decimal tolerance);
    label("curvedistance " & decimal (round(10curvedistance(traced, simple)) / 10), (55, -42));
  endfor
  setbounds currentpicture to bbox currentpicture;
endfig;
end
