path p, knife; p = (0, 0) -- (10, 0); knife = (4, -1) -- (4, 1);
show round point 0 of (p cutbefore knife), round point 0 of cuttings;
% expect: >> (4,0)
% expect: >> (0,0)
show round point 1 of (p cutafter knife), round point 1 of cuttings;
% expect: >> (4,0)
% expect: >> (10,0)
