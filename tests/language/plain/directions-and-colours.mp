show origin, right, up, left, down;
% expect: >> (0,0)
% expect: >> (1,0)
% expect: >> (0,1)
% expect: >> (-1,0)
% expect: >> (0,-1)
show black, white, red, green, blue, background;
% expect: >> (0,0,0)
% expect: >> (1,1,1)
% expect: >> (1,0,0)
% expect: >> (0,1,0)
% expect: >> (0,0,1)
% expect: >> (1,1,1)
