randomseed := 1;
show normaldeviate;  % expect: >> 1.66982
show normaldeviate;  % expect: >> 0.62826
show 10 normaldeviate;  % expect: >> -11.64927
