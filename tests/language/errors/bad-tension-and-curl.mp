show (0, 0) .. tension .5 .. (1, 1);  % error: a tension must be at least 3/4
show (0, 0){curl -1} .. (1, 1);  % error: a curl cannot be negative
