write "only" to "data.txt"; write EOF to "data.txt";
show readfrom "data.txt", readfrom "data.txt" = EOF, readfrom "data.txt";
% expect: >> "only"
% expect: >> true
% expect: >> "only"
