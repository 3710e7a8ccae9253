% flags: scaled
e := 5; show 2e-1;  % expect: >> 9
show .1*3;  % expect: >> 0.30002
show 1/3*300;  % expect: >> 99.99847
show 1/3(300);  % expect: >> 100
show 2**3;  % expect: >> 8
show 0 for t = 0 step .1 until 1: + 1 endfor;  % expect: >> 10
3x = 1; show 3x;  % expect: >> 0.99998
show numbersystem;  % expect: >> "scaled"
randomseed := 7; show uniformdeviate 100;  % expect: >> 31.76463
