write "n = 6;" to "part.mp"; write EOF to "part.mp";
scantokens ("input " & "part");
show n;  % expect: >> 6
