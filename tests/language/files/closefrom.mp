write "one" to "data.txt"; write "two" to "data.txt"; write EOF to "data.txt";
show readfrom "data.txt";  % expect: >> "one"
closefrom "data.txt"; closefrom "never-opened.txt";
show readfrom "data.txt";  % expect: >> "one"
