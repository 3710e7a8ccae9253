path p, q; p = (0, 0){up} .. {down}(10, 0); q = (12, 2) -- (-2, 2);
show round(1000(p intersectiontimes q));  % expect: >> (113,832)
show round(1000(q intersectiontimes p));  % expect: >> (168,887)
show round(1000(fullcircle intersectiontimes (fullcircle shifted (.5, 0))));  % expect: >> (1332,2668)
