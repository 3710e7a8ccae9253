% ours: mpost only remarks on it.
if true:  % error: this is never closed by `fi`
  show 1;  % expect: >> 1
