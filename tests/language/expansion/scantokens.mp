show scantokens "1 + 2" * 3;  % expect: >> 7
scantokens "x = 4; show x";  % expect: >> 4
show scantokens ("x" & " * 2");  % expect: >> 8
show 1 scantokens "" + 1;  % expect: >> 2
show scantokens "5 % comment" + 1;
% expect: >> 6
