% ours: mpost crashes.
show redpart nullpicture;  % expect: >> 0
