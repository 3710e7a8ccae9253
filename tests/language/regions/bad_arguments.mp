% ours: mpost has no regions
fill unitsquare union fullcircle;  % error: what is filled
% hint: input regions;
input regions;
path p, open, unknown_path; open = origin -- (1,1);
p := unitsquare union open;  % error: second argument of `union` must be a cycle
p := unknown_path xor unitsquare;  % error: first argument of `xor`
p := merged(unitsquare, unitsquare, unitsquare, 3);  % error: argument 4 of `merged`
p := merged(unitsquare "a");  % error: `,` or `)`
p := compound(open);  % error: `compound` must be a cycle
p := windingregion(unitsquare, 0);  % error: `windingregion`
p := windingregion(unitsquare, 1.5);  % error: whole number
p := subcontour(unitsquare, 1);  % error: there is no contour 1
p := outline(open);  % error: `outline` takes a path and a pen, or a picture
p := outline(open, 2);  % error: second argument of `outline`
p := offset(unitsquare, (1,1));  % error: second argument of `offset`
outlinetolerance := 0;
p := offset(unitsquare, 1);  % error: positive `outlinetolerance`
show contourcount(unitsquare);  % expect: >> 1
