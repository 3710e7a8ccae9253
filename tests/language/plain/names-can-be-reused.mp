% Scripts take such names for variables, and the other macros must go on working.
numeric max, min, dir, round, z, t, p, q, e, center;
drawarrow (0, 0) -- (9, 9) cutafter ((0, 5) -- (9, 5));
show length currentpicture;  % expect: >> 2
