message “hello”;  % error: unexpected curly quote `“` (U+201C)
show 1;  % expect: >> 1
