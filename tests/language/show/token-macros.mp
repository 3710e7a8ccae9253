def f(expr a)(suffix b)(text c) = a + b.x c "s" 1.5 enddef;
showtoken f;
% expect: > f=macro:
% expect: (EXPR0)(SUFFIX1)(TEXT2)->(EXPR0)+(SUFFIX1)x(TEXT2)"s"1.5
def g expr a of b = a[b] enddef;
showtoken g;
% expect: > g=macro:
% expect: <expr>of<primary>->(EXPR0)[(EXPR1)]
primarydef a op b = a * b enddef;
showtoken op;
% expect: > op=primarydef'd macro:
% expect: (EXPR0)*(EXPR1)
