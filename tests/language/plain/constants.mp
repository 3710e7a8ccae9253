show eps, infinity, 1/epsilon, _;
% expect: >> 0.00049
% expect: >> 4095.99998
% expect: >> 65536
% expect: >> -1
show base_name, base_version, ASCII ditto, ASCII EOF;
% expect: >> "plain"
% expect: >> "1.005"
% expect: >> 34
% expect: >> 0
show (butt, rounded, squared), (mitered, rounded, beveled);
% expect: >> (0,1,2)
% expect: >> (0,1,2)
