primarydef a times b = (a * b) enddef;
secondarydef a plus b = (a + b) enddef;
tertiarydef a minus b = (a - b) enddef;
show 20 minus 1 plus 2 times 3 minus 4;  % expect: >> 9
show 2 times 3 + 1 plus 2 * 2;  % expect: >> 11
