% flags: ini
show 1;  % expect: >> 1
dump;
show 2;
