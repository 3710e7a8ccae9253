show "100% sure; isn't it";
% expect: >> "100% sure; isn't it"
show length "";  % expect: >> 0
show "a\n";  % expect: >> "a\n"
show "a" & ditto & "b";  % expect: >> "a"b"
