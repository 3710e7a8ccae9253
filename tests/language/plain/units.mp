show mm, cm, in, pt, bp, pc, dd, cc;
% expect: >> 2.83464
% expect: >> 28.34645
% expect: >> 72
% expect: >> 0.99626
% expect: >> 1
% expect: >> 11.95517
% expect: >> 1.06601
% expect: >> 12.79213
