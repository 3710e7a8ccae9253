% ours: the geometry builtins are not in mpost
input geometry;
path wave, many;
wave = (0,0)..controls (1,4) and (2,-4)..(3,0);
many = for i = 0 upto 15: subpath (i/16, (i+1)/16) of wave if i < 15: & fi endfor;
show curvedistance(wave, (0,0)--(3,0));  % expect: >> 2.25
show curvedistance(unitsquare, unitsquare shifted (0.5,0));  % expect: >> 1
show length simplified(many, 0.001);  % expect: >> 1
show length simplified(for t = 0 step 1/8 until 31/8: point t of unitsquare -- endfor cycle, 0.1);  % expect: >> 4
