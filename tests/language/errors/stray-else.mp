else: show 1;  % error: `else` has no `if` to belong to
