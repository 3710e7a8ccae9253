% Shapes scaled to one area with the macro Area. This also runs in mpost.
input area;

vardef rosette(expr petals, depth) =
  for i = 0 upto 2petals - 1: (20 + if odd i: - fi depth) * dir(90 + 180i / petals) .. endfor cycle
enddef;

beginfig(1);
  path shape;
  for row = 0 upto 2: for column = 0 upto 4:
    shape := rosette(column + 3, 2 + 3row);
    shape := shape scaled sqrt(1500 / abs Area(shape)) shifted (70column, -70row);
    fill shape withcolor (row / 2)[(column / 4)[(0.98, 0.78, 0.25), (0.9, 0.3, 0.3)],
                                   (column / 4)[(0.25, 0.7, 0.65), (0.3, 0.3, 0.7)]];
    % The circle of the same area.
    draw fullcircle scaled 2sqrt(1500 / 3.14159) shifted (70column, -70row)
      withpen pencircle scaled 0.5 withcolor (0.15, 0.15, 0.22);
  endfor endfor
  setbounds currentpicture to bbox currentpicture;
endfig;
end
