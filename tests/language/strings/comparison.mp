show "abc" < "abd";  % expect: >> true
show "ab" < "abc";  % expect: >> true
show "B" < "a";  % expect: >> true
show "" = "";  % expect: >> true
show char 200 > "z";  % expect: >> true
