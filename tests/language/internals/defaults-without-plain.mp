% flags: ini
show linecap, linejoin, miterlimit, defaultcolormodel, warningcheck, tracinglostchars;
% expect: >> 0
% expect: >> 0
% expect: >> 0
% expect: >> 5
% expect: >> 0
% expect: >> 0
