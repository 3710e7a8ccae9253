1 + 2;  % error: this is not a statement, but a numeric on its own
