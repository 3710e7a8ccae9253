% Hatching without clipping: spans gives the ends of every stroke, as a pen plotter needs them.
% The same star is hatched by the nonzero rule and by the even-odd rule.
input geometry;

path star;
star = for i = 0 upto 6:
  100dir(90 + 1080i / 7){dir(225 + 1080i / 7)} .. {dir(135 + 1080(i + 1) / 7)}
endfor cycle;

vardef hatched(text spans_of)(expr slant, low, high) = image(
  save flat, row; path flat, row;
  flat = star rotated -slant;
  for y = -100 step 3 until 100:
    row := spans_of(flat, y);
    for i = 0 upto length row:
      if point i of row <> origin:
        draw ((xpart point i of row, y) -- (ypart point i of row, y)) rotated slant
          withpen pencircle scaled 1.5 withcolor (y / 200 + 1/2)[low, high];
      fi
    endfor
  endfor
  draw star withpen pencircle scaled 1.2 withcolor (0.15, 0.15, 0.22);
) enddef;

beginfig(1);
  draw hatched(spans)(35, (0.8, 0.1, 0.25), (1, 0.75, 0.1));
  draw hatched(evenoddspans)(-35, (0.2, 0.2, 0.7), (0.1, 0.8, 0.7)) shifted (215, 0);
  setbounds currentpicture to bbox currentpicture;
endfig;
end
