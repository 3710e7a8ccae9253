outputtemplate := "f.eps"; x1 = 5; draw origin; pickup pensquare; drawoptions(withcolor red);
beginfig(1); show known x1, length currentpicture, urcorner currentpen;
  draw origin; show colorpart currentpicture;
endfig;  % ships: f.eps
% expect: >> false
% expect: >> 0
% expect: >> (0.25,0.25)
% expect: >> (0,0,0)
show x1;  % expect: >> 5
