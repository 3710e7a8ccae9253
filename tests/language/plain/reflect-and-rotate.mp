show (1, 0) reflectedabout((0, 0), (1, 1));  % expect: >> (0,1)
show (3, 1) rotatedaround((1, 1), 90), (3, 1) rotatedabout((1, 1), 180);
% expect: >> (1,3)
% expect: >> (-1,1)
show (x, y) reflectedabout((0, 1), (1, 1));  % expect: >> (x,-y+2)
