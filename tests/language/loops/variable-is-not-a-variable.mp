i = 7;
def outside = i enddef;
for i = i + 1: show i, outside; endfor
% expect: >> 8
% expect: >> 7
show i;  % expect: >> 7
