% A letter made bold: its own shape, the stroke of a broad pen along it, and the union of the two,
% in which no overlap is left.
input regions;

path letter, stroke;
letter = outline("&" infont defaultfont scaled 16);
stroke = outline(letter, pencircle xscaled 7 yscaled 3);

beginfig(1);
  for region = letter, stroke, letter union stroke:
    currentpicture := currentpicture shifted (-135, 0);
    fill region withcolor (0.8, 0.89, 1);
    draw region withcolor (0.1, 0.3, 0.65);
  endfor
  setbounds currentpicture to bbox currentpicture;
endfig;
end
