begingroup  % error: this is never closed by `endgroup`
  show 1;  % expect: >> 1
end
