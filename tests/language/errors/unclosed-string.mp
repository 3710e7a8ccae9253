show "abc;  % error: this string is never closed
;
show 1;  % expect: >> 1
