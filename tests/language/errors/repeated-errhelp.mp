% ours: mpost can crash.
errhelp "first"; errmessage "again";  % error: again
% hint: first
errhelp "second"; errmessage "again";  % error: again
% hint: second
