write "old" to "data.txt"; write EOF to "data.txt";
write "new" to "data.txt"; write EOF to "data.txt";
show readfrom "data.txt", readfrom "data.txt" = EOF;
% expect: >> "new"
% expect: >> true
