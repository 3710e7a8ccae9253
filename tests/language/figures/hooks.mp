outputtemplate := "f.eps";
extra_beginfig := "n := 1;"; extra_endfig := "n := n + length currentpicture;";
beginfig(1); draw origin; endfig;  % ships: f.eps
show n;  % expect: >> 2
