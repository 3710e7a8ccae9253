show 1 % ; show 2;
  + 3;  % expect: >> 4
show "%";%"  % expect: >> "%"
