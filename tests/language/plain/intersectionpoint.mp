show round(100(((0, 0) -- (4, 4)) intersectionpoint ((0, 2) -- (4, 2))));  % expect: >> (200,200)
