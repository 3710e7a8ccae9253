show point (1) fullcircle;  % error: expected `of`
