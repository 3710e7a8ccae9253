vardef f@#(expr a) = a + @# enddef; vardef g.h = 1 enddef;
showvariable f;  % expect: f@#=macro:(EXPR3)->begingroup(EXPR3)+(SUFFIX2)endgroup
showvariable g;  % expect: g.h=macro:->begingroup1endgroup
showvariable never_used, sqrt;
% expect: > never_used=tag
% expect: > sqrt=sqrt
