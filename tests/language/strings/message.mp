message "one" & " line";  % expect: one line
message decimal 2;  % expect: 2
