a.linecap = 3;
show a.linecap, str a.day;
% expect: >> 3
% expect: >> "a.day"
