% A Venn diagram whose seven parts are regions of their own, shrunk a little to set them apart.
input regions;

path a, b, c;
a = fullcircle scaled 120 shifted (36dir 90);
b = a rotated 120;
c = b rotated 120;

def part(expr region, name, shade) =
  fill offset(region, -1.5) withcolor shade;
  label(name, centroid(region));
enddef;

beginfig(1);
  part(a difference (b union c), "A", (1, 0.62, 0.55));
  part(b difference (c union a), "B", (1, 0.88, 0.45));
  part(c difference (a union b), "C", (0.55, 0.78, 1));
  part(a intersection b difference c, "AB", (1, 0.72, 0.35));
  part(b intersection c difference a, "BC", (0.6, 0.85, 0.55));
  part(c intersection a difference b, "AC", (0.8, 0.62, 0.9));
  part(a intersection b intersection c, "ABC", 0.85white);
  setbounds currentpicture to bbox currentpicture;
endfig;
end
