path p;
draw p;  % error: what is drawn must be a known path, but is an unknown path
