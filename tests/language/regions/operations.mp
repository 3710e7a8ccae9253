% ours: mpost has no regions
input regions;
path a, b, ring; a = unitsquare scaled 2; b = reverse a shifted (1,1);
show signedarea(a union b);  % expect: >> 7
show signedarea(a intersection b);  % expect: >> 1
show signedarea(a difference b);  % expect: >> 3
show signedarea(a xor b);  % expect: >> 6
show contourcount(a xor b);  % expect: >> 2
% The operators bind more loosely than transforms, and equally among themselves.
show signedarea(a union a shifted (2,0) difference b);  % expect: >> 6
show signedarea(merged(a, b, a shifted (5,5)));  % expect: >> 11
show signedarea(merged(for i = 1 upto 4: a shifted (i,0), endfor));  % expect: >> 10
show signedarea(merged(reverse a));  % expect: >> 4
show contourcount(merged()) + contourcount(compound());  % expect: >> 0
show signedarea(subcontour(compound(a, compound(a, b)), 2));  % expect: >> -4
show signedarea(evenodd(compound(a, reverse b)));  % expect: >> 6
show signedarea(windingregion(compound(a, reverse b), 2));  % expect: >> 1
show signedarea(windingregion(compound(a, b), -1));  % expect: >> 3
vardef both(expr p)(text more) = merged(p, more) enddef;
show signedarea(both(a)(b, merged(b)));  % expect: >> 7
