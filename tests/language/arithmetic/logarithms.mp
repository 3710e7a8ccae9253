show mlog 1;  % expect: >> 0
show mlog 2;  % expect: >> 177.44568
show mexp 256;  % expect: >> 2.71828
show mexp mlog 5;  % expect: >> 5
show mexp -256;  % expect: >> 0.36788
