def kind(expr v) = show (if filled v: 1 else: 0 fi, if stroked v: 1 else: 0 fi,
  if clipped v: 1 else: 0 fi, if bounded v: 1 else: 0 fi) enddef;
kind(image(filldraw unitsquare));  % expect: >> (1,0,0,0)
kind(image(draw unitsquare));  % expect: >> (0,1,0,0)
kind(image(draw origin; clip currentpicture to unitsquare));  % expect: >> (0,0,1,0)
kind(image(draw origin; setbounds currentpicture to unitsquare));  % expect: >> (0,0,0,1)
kind(nullpicture);  % expect: >> (0,0,0,0)
kind(3);  % expect: >> (0,0,0,0)
show textual image(draw origin);  % expect: >> false
