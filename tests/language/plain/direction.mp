show direction 0 of ((0, 0) -- (3, 6)), unitvector direction 2 of fullcircle;
% expect: >> (1,2)
% expect: >> (-1,0)
show directionpoint left of fullcircle;  % expect: >> (0,0.5)
