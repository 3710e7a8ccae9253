primarydef a plus b = a + b enddef;
show 2 * 3 plus 4 * 5;  % expect: >> 26
secondarydef a less b = a < b enddef;
show 1 less 2 + 3;  % expect: >> true
