% ours: the hints are bezpost's
boxit.a("one");  % error: not a statement
% hint: `input boxes;`
draw begingraph(8cm, 4cm);  % error: what is drawn
% hint: `input graph;`
label(TEX("x"), origin);  % error: expected
% hint: `input TEX;`
fill unitsquare withshademethod "linear";  % error: what is filled
% hint: `input extras;`
textextlabel := 1;
shipit;  % warning: `textextlabel` has no effect
% hint: `input extras;`
% ships: package-is-missing-0.pdf
