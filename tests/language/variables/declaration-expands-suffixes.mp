def member = b enddef;
pair a.member;
show pair a.b;  % expect: >> true
forsuffixes s = c, d: path a.s; endfor show path a.d;  % expect: >> true
