pair p[]; p1 = (1, u); string s; s = "text"; path q; boolean b;
showvariable p;
% expect: p[]=pair
% expect: p1=(1,ypart p1)
showvariable s, q, b;
% expect: s="text"
% expect: q=unknown path
% expect: b=unknown boolean
