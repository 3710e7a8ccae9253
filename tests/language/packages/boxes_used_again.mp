% ours: TeX Live's boxes gives inconsistent equations, and cannot see a box older than the figure.
input boxes;
boxit.a(); a.c = (1, 2); drawboxed(a);
boxit.a(); a.c = (5, 6); a.dx = 1;
beginfig(1); drawboxed(a); endfig;  % ships: boxes_used_again-1.pdf
show a.ne;                          % expect: >> (6,9)

circleit.b(); b.dx = b.dy + 5; fixsize(b);
show round (b.dx, b.dy);            % expect: >> (6,1)
