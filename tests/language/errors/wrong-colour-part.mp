show cyanpart image(fill unitsquare withcolor red);  % error: the picture's first object has no colour of that model
