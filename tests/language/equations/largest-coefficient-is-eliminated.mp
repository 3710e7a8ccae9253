x + 5y + 2w = 1;
showdependencies;  % expect: y=-0.4w-0.2x+0.2
