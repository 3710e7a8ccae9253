% The figures of Jackowski's article on winding: the angle that the radius from P turns through,
% which a local loop does not change, and the winding numbers of some cycles.
input geometry;
defaultfont := "texnansi-lmr10";  % cmr10 has no space

color ink, accent;
ink = (0.15, 0.15, 0.22); accent = (0.85, 0.35, 0.15);

def centre(expr at) =
  drawdot at withpen pencircle scaled 4 withcolor accent;
enddef;

% The curve, with a spiral arrow through its winding angle about the origin.
vardef measured(expr curve) = image(
  save start, turn;
  start = angle point 0 of curve; turn = windingangle(origin, curve);
  draw point 0 of curve -- origin -- point infinity of curve
    dashed evenly scaled 0.7 withcolor 0.4[ink, white];
  drawarrow 15dir start
    for i = 1 upto 16: .. (15 + turn * i / 900) * dir(start + turn * i / 16) endfor
    withpen pencircle scaled 0.8 withcolor accent;
  drawarrow curve withpen pencircle scaled 1.3 withcolor ink;
  centre(origin); label.ulft("P", (1, -1));
  label(decimal round turn & " degrees", (0, -76));
) enddef;

beginfig(1);
  draw measured((50, -25) .. (35, 45) .. (-40, 40) .. (-42, -35));
  draw measured((50, -25) .. (58, 20) .. (18, 52) .. (16, 32) .. (30, 52) .. (-40, 45)
    .. (-42, -35)) shifted (150, 0);
  draw measured((36, -12) .. (0, 40) .. (-44, 0) .. (0, -50) .. (56, 0) .. (14, 62))
    shifted (300, 0);
  setbounds currentpicture to bbox currentpicture;
endfig;

beginfig(2);
  path curve[];
  curve1 = (42, 0) .. (5, 36) .. (-42, 10) .. (-12, -38) .. cycle;
  curve2 = (42, -8) .. (34, 30) .. (10, 36) .. (12, 17) .. (22, 34) .. (-38, 22)
    .. (-12, -38) .. cycle;
  curve3 = for t = 0 step 30 until 330: 20dir t + 26dir 2t .. endfor cycle;
  curve3 := curve3 shifted (7, 0);
  curve4 = reverse curve1 xscaled -1 yscaled -1;
  for i = 1 upto 4:
    w := windingnumber(origin, curve[i]);
    draw image(
      fill curve[i] withcolor if w > 0: (1, 0.94, 0.8) else: (0.85, 0.93, 1) fi;
      pickup pencircle scaled 1.3;
      draw curve[i] withcolor ink;
      filldraw arrowhead subpath (0, 1/2) of curve[i] withcolor ink;
      centre(origin);
      label("w = " & if w > 0: "+" & fi decimal w, (0, -56));
    ) shifted (110i, 0);
  endfor
  setbounds currentpicture to bbox currentpicture;
endfig;
end
