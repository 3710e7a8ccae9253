% A figure's boxes and its `boxjoin` end with it.
input boxes;
outputtemplate := "%j.%c";
beginfig(1);
  boxjoin(a.e = b.w);
  boxit.a(); boxit.b1(); drawboxed(a, b1);
endfig;                         % ships: boxes_in_figures.1
beginfig(2);
  show known a.dx, pair b1.c;   % expect: >> false
                                % expect: >> false
  a.dx = 7;
  boxit.a(); circleit.b1();
  picture pic;
  drawboxed(a, b1);
  show a.e, b1.c;               % expect: >> (7,0)
                                % expect: >> (0,0)
endfig;                         % ships: boxes_in_figures.2
