show 0;  % expect: >> 0
scantokens "show 1/0";  % error: division by zero
