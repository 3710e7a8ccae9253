begingroup interim linecap := 0; show linecap; linecap := 2; endgroup;  % expect: >> 0
show linecap;  % expect: >> 1
begingroup linejoin := 2; interim linejoin := 0; endgroup;
show linejoin;  % expect: >> 2
