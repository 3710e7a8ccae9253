% flags: double
show 1 < 2;  % expect: >> true
show 2 <= 2;  % expect: >> true
show 2 > 2;  % expect: >> false
show 2 >= 3;  % expect: >> false
show 2 <> 2;  % expect: >> false
show 0.1 + 0.2 = 0.3;  % expect: >> false
