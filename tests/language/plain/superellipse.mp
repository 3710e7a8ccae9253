path p; p = superellipse((2, 0), (0, 1), (-2, 0), (0, -1), .8);
show length p, point 1 of p, postcontrol 5 of p;
% expect: >> 8
% expect: >> (1.6,0.8)
% expect: >> (-1.2001,-0.99995)
