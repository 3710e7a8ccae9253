% The private names of `boxes` that MetaUML uses.
input boxes;
show known _n_cur_;                  % expect: >> true
show generisize("a1b2.5c[-3]d.e");   % expect: >> "a[]b[]c[]d.e"

_n_ := "shape1"; generic_declare(pair) _n.corner; shape1.corner = (1, 2);
_n_ := "shape2"; generic_declare(pair) _n.corner, _n.size;
show shape1.corner, pair shape9.size;  % expect: >> (1,2)
                                       % expect: >> true
generic_redeclare(pair) _n.corner;
show known shape1.corner;              % expect: >> false
