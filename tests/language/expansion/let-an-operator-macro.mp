primarydef a avg b = .5[a, b] enddef;
let mean = avg; def avg = + enddef;
show 2 mean 4 avg 1;  % expect: >> 4
