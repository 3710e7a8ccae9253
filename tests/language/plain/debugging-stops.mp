% ours: mpost would stop and wait.
% stdin: ignored
x = 2y; ???;  % expect: y=0.5x
stop "Press return";  % expect: Press return
interact; show (showstopping, tracingonline);  % expect: >> (1,1)
