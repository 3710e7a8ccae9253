show postcontrol 0 of ((0, 0){dir 80} .. {dir -10}(10, 0));  % expect: >> (0.73149,4.14851)
show postcontrol 0 of ((0, 0){dir 80} .. tension atleast 1 .. {dir -10}(10, 0));
% expect: >> (0.30146,1.70968)
show postcontrol 0 of ((0, 0){dir 80} ... {dir 10}(10, 0));  % expect: >> (0.88518,5.0201)
