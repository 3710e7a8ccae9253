path h; h = arrowhead ((0, 0) -- (20, 0));
show length h, point 1 of h, round(100 point 0 of h);
% expect: >> 3
% expect: >> (20,0)
% expect: >> (1630,-153)
ahlength := 10; ahangle := 90; show round(100 point 2 of arrowhead ((0, 0) -- (20, 0)));
% expect: >> (1293,707)
