show 007.50;  % expect: >> 7.5
show .5 + 5.;  % expect: >> 5.5
show 1.e;  % expect: >> e
show 100000 * 100000;  % expect: >> 10000000000
