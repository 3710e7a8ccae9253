show begingroup x = 3; x endgroup;  % expect: >> 3
show (begingroup y = 4; y endgroup = 4);  % expect: >> true
show begingroup (x = y) endgroup;  % expect: >> false
