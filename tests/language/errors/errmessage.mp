errhelp "Try a smaller one.";
errmessage "Too big"; show 1;  % error: Too big
% hint: Try a smaller one.
% expect: >> 1
