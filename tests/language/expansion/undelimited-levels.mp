def p primary a = (a * 10) enddef; def s secondary a = (a * 10) enddef;
def t tertiary a = (a * 10) enddef; def e expr a = if a: 1 else: 0 fi enddef;
show p 1 ++ 0 + 3;  % expect: >> 13
show s 2 * 2 + 3;  % expect: >> 43
show t 1 + 2 < 31;  % expect: >> true
show e 1 + 2 < 4;  % expect: >> 1
