write "  padded  " to "data.txt"; write EOF to "data.txt";
show readfrom "data.txt";  % expect: >> "  padded  "
