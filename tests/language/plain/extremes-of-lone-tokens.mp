a = 2; a1 = 9; u_ = 7;
vardef least(expr n) = min(5, n, a) enddef;
show max(1, a, 3), least(-1), max(4, , a), max(1, a 1), max(3, 2a), max(1, u_);
% expect: >> 3
% expect: >> -1
% expect: >> 4
% expect: >> 9
% expect: >> 4
% expect: >> 1
let > = <;
show max(1, a);  % expect: >> 1
