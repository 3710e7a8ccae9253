% ours: mpost has no regions
input regions;
path line; line = origin -- (100,0);
pen nib; nib = pencircle scaled 10;
vardef size(expr region) = round(signedarea(region)) enddef;
show outlinetolerance;  % expect: >> 0.001
show size(outline(line, nib));  % expect: >> 1079
show size(outline(origin, nib));  % expect: >> 79
show size(outline(line, pensquare scaled 10));  % expect: >> 1100
show size(offset(unitsquare scaled 10, 2));  % expect: >> 193
show size(offset(unitsquare scaled 10, -2));  % expect: >> 36
linecap := butt; linejoin := mitered;
show size(outline(line, nib shifted (3,3)));  % expect: >> 1000
show llcorner outline(line, nib shifted (3,3));  % expect: >> (3,-2)
show size(outline(unitsquare scaled 100, nib));  % expect: >> 4000
show size(outline(image(filldraw unitsquare scaled 100 withpen nib)));  % expect: >> 12100
show size(outline(image(filldraw unitsquare scaled 100 withpen pensquare scaled 10)));  % expect: >> 12100
picture dashes; dashes = image(draw line withpen nib dashed dashpattern(on 10 off 30));
show size(outline(dashes));  % expect: >> 300
show size(outline(dashes scaled 2));  % expect: >> 1200
clip dashes to unitsquare scaled 45;
addto dashes contour reverse unitsquare scaled 10 shifted (200,0);
show size(outline(dashes));  % expect: >> 175
show contourcount(outline(nullpicture));  % expect: >> 0
linecap := rounded;
show length outline(line, nib);  % expect: >> 8
outlinetolerance := 0.1;
input regions;
show length outline(line, nib);  % expect: >> 6
