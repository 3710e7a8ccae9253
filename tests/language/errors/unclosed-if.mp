if false:  % error: this is never closed by `fi`
  show 1;
