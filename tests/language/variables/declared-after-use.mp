a1b = 1; pair a[]c;
show pair a1c, a1b;
% expect: >> true
% expect: >> 1
