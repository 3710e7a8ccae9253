path p; p = (0, 0) .. (10, 10) .. (30, 0) .. cycle;
show postcontrol 0 of p, precontrol 0 of p, length p, cycle p;
% expect: >> (0.67377,5.03279)
% expect: >> (-2.98698,-22.31168)
% expect: >> 3
% expect: >> true
