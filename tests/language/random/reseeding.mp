randomseed := 3.25; a = uniformdeviate 1; b = normaldeviate;
randomseed := 3.25; show (a = uniformdeviate 1) and (b = normaldeviate);  % expect: >> true
show a;  % expect: >> 0.51013
randomseed := 0; show uniformdeviate 1;  % expect: >> 0.05465
randomseed := -7; show (uniformdeviate 1, normaldeviate);  % expect: >> (0.55084,1.63171)
