% Characters of one class run together into a single token.
def +- = 1 enddef; def <=> = 2 enddef; def !? = 3 enddef; def #&@$ = 4 enddef;
def ^~ = 5 enddef; def `' = 6 enddef; def /*\ = 7 enddef; def {{ = 8 enddef; def |: = 9 enddef;
show (+-) + (<=>) + (!?) + (#&@$) + (^~) + (`') + (/*\) + ({{) + (|:);  % expect: >> 45
