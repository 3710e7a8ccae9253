% ours: mpost's names are ASCII
α = 3; größe = 2α; show größe;  % expect: >> 6
vardef 面積(expr r) = r*r enddef; show 面積(4);  % expect: >> 16
show str α.β1;  % expect: >> "α.β1"
show 2 × 3;  % error: multiplication sign
