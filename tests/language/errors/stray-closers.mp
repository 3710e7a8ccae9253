fi  % error: `fi` has no `if` to belong to
show 1;  % expect: >> 1
endfor  % error: `endfor` has no loop to end
show 2;  % expect: >> 2
endgroup;  % error: `endgroup` has no group to end
show 3;  % expect: >> 3
enddef;  % error: expected a statement, but found `enddef`
