% ours: with doubles, mpost forgets the whole laps.
show round(100 arctime 5.5 of unitsquare);  % expect: >> 550
show round(100 arctime -.5 of unitsquare);  % expect: >> -50
