def f =  % error: this is never closed by `enddef`
  show 1;
