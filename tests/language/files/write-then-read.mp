write "one" to "data.txt"; write "" to "data.txt"; write "three" to "data.txt";
write EOF to "data.txt";
for i = 1 upto 3: show readfrom "data.txt"; endfor
% expect: >> "one"
% expect: >> ""
% expect: >> "three"
show readfrom "data.txt" = EOF;  % expect: >> true
