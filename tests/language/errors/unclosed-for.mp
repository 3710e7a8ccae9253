for i = 1 upto 3:  % error: this is never closed by `endfor`
  show i;
