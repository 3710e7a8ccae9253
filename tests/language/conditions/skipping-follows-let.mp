% A skipped branch is remembered, and must be forgotten when a symbol becomes `else`.
def g = if false: 1 other: 2 fi enddef;
show 5 + g + 0;  % expect: >> 5
let other = else;
show 5 + g + 0;  % expect: >> 7
