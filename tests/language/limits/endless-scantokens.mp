% ours: the limit is our own.
string s; s = "scantokens s; 1"; scantokens s;  % error: macros and expressions are nested too deeply
