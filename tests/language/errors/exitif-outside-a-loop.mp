exitif true;  % error: `exitif` has no loop to leave
