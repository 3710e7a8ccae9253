write "a = 1; endinput; b = 2;" to "part.mp"; write "c = 3;" to "part.mp"; write EOF to "part.mp";
input part;
show known a, known b, known c;
% expect: >> true
% expect: >> true
% expect: >> false
