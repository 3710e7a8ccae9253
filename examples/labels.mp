% Labels. With no TeX installed, or with -tex=builtin, these are set by the built-in typesetter.
verbatimtex \documentclass{article} \begin{document} etex
beginfig(1);
  y := 0;
  for formula =
    btex $\sum_{i=1}^n \int_0^1 B_i^y(t)\,dt$ etex,
    btex $\displaystyle \sum_{i=1}^n \int_0^1 B_i^y(t)\,dt$ etex,
    btex $\alpha_w = 360^\circ w$ etex,
    btex $\sqrt{x^2+y^2} \le \left( {a \over b} \right)^2$ etex,
    btex $\vec v' = \hat x \sin\theta + \overline{AB}$ etex,
    btex {\bf B\'ezier} {\it curves}, fitted -- and ``filled'' etex,
    "café α" infont defaultfont:
      draw formula shifted (0, y - ypart urcorner formula);
      y := ypart llcorner currentpicture - 6;
  endfor
  label.rt(btex $\frac{a}{b}$ etex, (100, -30));
endfig;
