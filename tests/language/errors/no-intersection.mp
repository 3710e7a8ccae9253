z1 = fullcircle intersectionpoint (fullcircle shifted (5, 0));  % error: The paths don't intersect
z2 = directionpoint right of quartercircle;  % error: The direction doesn't occur
