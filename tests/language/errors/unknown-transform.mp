show fullcircle scaled s;  % error: `scaled` cannot be applied to a path and an unknown numeric
show (x, y) rotated a;  % error: `rotated` cannot be applied to an unknown pair and an unknown numeric
