input no_such_file;  % error: no_such_file
