"A string alone is a title";
tracingtitles := 1;
"and this one is printed";  % expect: and this one is printed
