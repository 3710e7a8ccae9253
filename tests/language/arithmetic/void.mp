show void;  % expect: >> true
vardef nothing = enddef; def test(expr v) = show numeric v, known v, v enddef;
test(nothing);
% expect: >> false
% expect: >> true
% expect: >> vacuous
