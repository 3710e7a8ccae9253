% The two figures of Jackowski's article on area: the integral of y dx under one arc, and its sum
% round a cycle, where what the arcs going left take away leaves just the inside.
input geometry;
defaultfont := "texnansi-lmr10";  % cmr10 has no space

color ink, plus, minus;
ink = (0.15, 0.15, 0.22); plus = (0.85, 0.35, 0.15); minus = (0.15, 0.45, 0.75);

def axes(expr width, height) =
  drawarrow (-8, 0) -- (width, 0) withcolor ink; label.bot("x", (width - 3, -2));
  drawarrow (0, -8) -- (0, height) withcolor ink; label.lft("y", (-2, height - 3));
enddef;

vardef under(expr arc) =
  arc -- (xpart point 1 of arc, 0) -- (xpart point 0 of arc, 0) -- cycle
enddef;

vardef hatch(expr region, slant, tint) =
  save flat, row; path flat, row;
  flat = region rotated -slant;
  for y = 4ceiling(ypart llcorner flat / 4) step 4 until ypart ulcorner flat:
    row := spans(flat, y);
    for i = 0 upto length row:
      if point i of row <> origin:
        draw ((xpart point i of row, y) -- (ypart point i of row, y)) rotated slant
          withpen pencircle scaled 0.4 withcolor tint;
      fi
    endfor
  endfor
enddef;

beginfig(1);
  path arc; arc = (35, 55) .. controls (85, 140) and (125, 45) .. (185, 110);
  fill under(arc) withcolor 0.92[plus, white];
  hatch(under(arc), 45, plus);
  for i = 0, 1:
    z[i] = point i of arc;
    draw (0, y[i]) -- z[i] -- (x[i], 0) dashed evenly scaled 0.7 withcolor 0.4[ink, white];
    label.bot("x" & decimal i, (x[i], 0)); label.lft("y" & decimal i, (0, y[i]));
    drawdot z[i] withpen pencircle scaled 4 withcolor ink;
  endfor
  draw arc withpen pencircle scaled 1.4 withcolor ink;
  axes(215, 140);
  label.top("area = " & decimal area(arc), (105, 112));
  setbounds currentpicture to bbox currentpicture;
endfig;

beginfig(2);
  path spline, arc;
  spline = (30, 75){up} .. (120, 122){dir 5} .. {down}(190, 70) .. tension 1.3 .. cycle;
  for i = 0 upto 2:
    arc := subpath (i, i + 1) of spline;
    hatch(under(arc), if area(arc) > 0: 45, plus else: -45, minus fi);
    draw point 0 of arc -- (xpart point 0 of arc, 0)
      dashed evenly scaled 0.7 withcolor 0.4[ink, white];
  endfor
  fill spline withcolor 0.92[plus, white];
  hatch(spline, 45, plus);
  draw spline withpen pencircle scaled 1.4 withcolor ink;
  for i = 0 upto 2:
    drawdot point i of spline withpen pencircle scaled 4 withcolor ink;
    filldraw arrowhead subpath (i, i + 0.55) of spline withpen pencircle scaled 1.4 withcolor ink;
  endfor
  label.ulft("B1", point 1/2 of spline); label.urt("B2", point 3/2 of spline);
  label.top("Area = " & decimal round Area(spline), (110, 130));
  picture tag; tag = thelabel.top("B3", point 5/2 of spline + (0, 4));
  fill bbox tag withcolor 0.92[plus, white]; draw tag;
  axes(215, 140);
  setbounds currentpicture to bbox currentpicture;
endfig;
end
