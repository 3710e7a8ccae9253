def shipout expr v = show length v enddef;
beginfig(1); draw origin; draw right; endfig;  % expect: >> 2
