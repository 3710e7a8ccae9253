for n = "a", "b": for i = 1, 2: write n & decimal i to n & ".txt"; endfor endfor
write EOF to "a.txt"; write EOF to "b.txt";
show readfrom "a.txt" & readfrom "b.txt" & readfrom "a.txt";  % expect: >> "a1b1a2"
