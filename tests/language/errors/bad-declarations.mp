numeric a1;  % error: a declaration cannot name one subscript
vardef f = enddef; numeric f.x;  % error: cannot declare `f.x`, because the start of that name is a macro
interim x := 1;  % error: expected an internal quantity, but found `x`
