show byte "A", byte 66;
% expect: >> 65
% expect: >> 66
show magstep 0, round(1000 magstep 2);
% expect: >> 1
% expect: >> 1440
