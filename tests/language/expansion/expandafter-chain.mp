def a = b enddef; def b = c enddef;
expandafter showtoken a;
% expect: > b=macro:
% expect: ->c
expandafter expandafter expandafter showtoken a;  % expect: > c=tag
show expandafter - 3;  % expect: >> -3
