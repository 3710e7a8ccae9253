input boxes;
picture square; square := image(fill unitsquare scaled 10);

boxjoin(a.e = b.w);
boxit.p1(square); circleit.p2(); boxit.p3(square);
boxjoin(a.s = b.n);
boxit.q[-1](square); boxit.q[-0.5]r(square);

% The first box named stays in place, and the others follow it.
drawboxed(p2, p1, p3, q[-1], q[-0.5]r);
show p1.c;        % expect: >> (-10,0)
show p3.c;        % expect: >> (10,0)
show q[-1].c;     % expect: >> (5,5)
show q[-0.5]r.c;  % expect: >> (5,-11)
