input boxes; boxjoin();
picture slab; slab := image(fill unitsquare xscaled 30 yscaled 10 shifted (5, 7));

% With no equations, the contents stay where they are.
boxit.a(slab);
show point 0 of bpath a;  % expect: >> (2,4)
show point 2 of bpath a;  % expect: >> (38,20)
show a.off;               % expect: >> (0,0)
show a.n;                 % expect: >> (20,20)

% Equations move and size a box, and defaults settle the rest.
boxit.b(slab); xpart b.c = 100; b.dx = 2b.dy;
show llcorner pic b;      % expect: >> (85,7)
show (b.dx, b.dy);        % expect: >> (3,1.5)

% A default counts when it is needed, not when the box is made.
boxit.c();
defaultdx := 9;
fixsize(c);
show c.ne - c.sw;         % expect: >> (18,6)
show known c.c;           % expect: >> false

% The contents are drawn first, and the outline over them.
for part within image(drawboxed(a)): show filled part; endfor  % expect: >> true
                                                               % expect: >> false
show length image(drawunboxed(a, b)), length image(drawboxes(c));  % expect: >> 2
                                                                   % expect: >> 1
