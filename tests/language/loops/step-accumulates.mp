% flags: double
show 0 for i = 0 step .1 until 1: + 1 endfor;  % expect: >> 11
show 0 for i = 0 step .1 until .3: + 1 endfor;  % expect: >> 3
show 0 for i = 0 step 1/3 until 2: + 1 endfor;  % expect: >> 7
