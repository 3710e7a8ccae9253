newinternal n; n := 1; a := 2;
begingroup
  interim n := 3; save n, a; n := 4; a := 5;
  begingroup interim linecap := 0; save a; endgroup;
  show (n, a);  % expect: >> (4,5)
endgroup;
show (n, a);  % expect: >> (1,2)
