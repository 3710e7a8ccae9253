% Anti-aliased coverage at three pixel sizes, with the outline on top.
input geometry;
defaultfont := "texnansi-lmr10";  % cmr10 has no space

path leaf;
leaf = (4, 6){dir 80} .. (40, 92) .. {dir 20}(116, 118) & (116, 118){dir -100} .. (84, 30)
  .. {dir 170}(30, 20) & (30, 20){dir 50} .. {dir 40}(76, 74) & (76, 74){dir 215} .. {dir 235}cycle;

beginfig(1);
  for size = 12, 6, 3:
    currentpicture := currentpicture shifted (-135, 0);
    draw pixelated(leaf, size);
    for i = 0 step size until 120:
      draw (i, 0) -- (i, 120) withpen pencircle scaled (size / 40) withcolor 0.75white;
      draw (0, i) -- (120, i) withpen pencircle scaled (size / 40) withcolor 0.75white;
    endfor
    draw leaf withpen pencircle scaled 0.9 withcolor (0.95, 0.35, 0.1);
    label("pixelarea " & decimal (round(100pixelarea(leaf, size)) / 100), (60, -12));
  endfor
  label("filledarea " & decimal (round(100filledarea(leaf)) / 100), (-75, -27));
  setbounds currentpicture to bbox currentpicture;
endfig;
end
