i = 1; a[i] := begingroup i := 2; 5 endgroup;
show a1, known a2;
% expect: >> 5
% expect: >> false
