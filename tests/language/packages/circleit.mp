input boxes; boxjoin();
def slab(expr w, h) = image(fill unitsquare xscaled w yscaled h) enddef;
def clearance(suffix box) = hide(fixsize(box)) round(10(box.dx, box.dy)) enddef;

circleit.a(slab(8, 6));
show clearance(a);                                      % expect: >> (30,40)
show point 1 of bpath a;                                % expect: >> (4,10)

circleit.b(slab(30, 10)); b.dx = b.dy;      show clearance(b);  % expect: >> (44,44)
circleit.c(slab(30, 10)); c.dx = c.dy + 4;  show clearance(c);  % expect: >> (63,23)
circleit.d(slab(30, 10)); d.dx = 10;        show clearance(d);  % expect: >> (100,15)
circleit.f(slab(30, 10)); f.dy = 10;        show clearance(f);  % expect: >> (32,100)

% No oval this narrow clears the corners.
circleit.g(slab(30, 10)); g.dx = 1;         show clearance(g);  % expect: >> (10,80)
