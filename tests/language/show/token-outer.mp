def f = enddef; outer f;
showtoken f;
% expect: > f=(outer) macro:
% expect: ->
