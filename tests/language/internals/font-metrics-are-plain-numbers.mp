show boundarychar, fontmaking;
% expect: >> -1
% expect: >> 0
charwd := 1; charht := 2; chardp := 3; charic := 4; designsize := 10;
show charwd + charht + chardp + charic + designsize;  % expect: >> 20
