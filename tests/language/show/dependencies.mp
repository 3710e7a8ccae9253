x = 2y + 1;
showdependencies;  % expect: y=0.5x-0.5
