vardef f@#(expr a) text t = show str @#, a t enddef;
f.top(1) + 2;
% expect: >> "top"
% expect: >> 3
vardef g@# primary p = str @# & p enddef;
show g.a "b";  % expect: >> "ab"
