pair p; color c; cmykcolor k; transform t; path q; string s; boolean b; pen n; picture v;
show p;  % expect: >> (xpart p,ypart p)
show c;  % expect: >> (redpart c,greenpart c,bluepart c)
show k;  % expect: >> (cyanpart k,magentapart k,yellowpart k,blackpart k)
show t;  % expect: >> (xpart t,ypart t,xxpart t,xypart t,yxpart t,yypart t)
show q, s, b, n, v;
% expect: >> unknown path q
% expect: >> unknown string s
% expect: >> unknown boolean b
% expect: >> unknown pen n
% expect: >> unknown picture v
