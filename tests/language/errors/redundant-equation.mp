x = y;
2x = 2y;  % error: redundant
