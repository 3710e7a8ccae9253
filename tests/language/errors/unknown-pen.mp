pickup 99;  % error: Unknown pen
drawdot fullcircle;  % error: drawdot only accepts a pair expression
