show charexists 3;  % expect: >> false
outputtemplate := "%c.eps"; beginfig(3); endfig;  % ships: 3.eps
show charexists 3, charexists 259;
% expect: >> true
% expect: >> true
