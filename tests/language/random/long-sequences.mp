randomseed := 42;
for i = 1 upto 2500: x := uniformdeviate 1; endfor show x;  % expect: >> 0.65299
for i = 1 upto 500: x := normaldeviate; endfor show x;  % expect: >> 0.06667
show uniformdeviate 1;  % expect: >> 0.47326
