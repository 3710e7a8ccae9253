% A lattice of dots sized and coloured by the macro windingnumber. This also runs in mpost.
input winding;

path curve;
curve = for t = 0 step 20 until 340: 42dir(t + 90) + 66dir(-2t + 90) .. endfor cycle;
curve := reverse curve;

beginfig(1);
  pair dot;
  for row = -14 upto 17: for column = -15 upto 14:
    dot := (7.5column + if odd row: 3.75 else: 0 fi + 1.9, 6.5row + 0.4);
    w := windingnumber(dot, curve);
    drawdot dot withpen pencircle scaled (1.4 + 2.3w)
      withcolor if w = 0: 0.8white elseif w = 1: (0.2, 0.6, 0.7) else: (0.9, 0.35, 0.2) fi;
  endfor endfor
  draw curve withpen pencircle scaled 1.1 withcolor (0.15, 0.15, 0.22);
  setbounds currentpicture to bbox currentpicture;
endfig;
end
