path p; p = (0, 0) .. (10, 10) .. (30, 0) .. (40, 20);
show postcontrol 0 of p, precontrol 2 of p, point 1.5 of p;
% expect: >> (-0.09336,5.56106)
% expect: >> (22.29329,0.68773)
% expect: >> (20.0427,5.20866)
