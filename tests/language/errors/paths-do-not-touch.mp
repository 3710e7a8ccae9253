show (0, 0) -- (1, 0) & (2, 0) -- (3, 0);  % error: the paths joined by `&` do not touch
