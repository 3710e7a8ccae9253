path p, q; p = (0, 0){up} .. {down}(10, 0); q = (12, 2) -- (-2, 2);
show p intersectiontimes q;  % expect: >> (0.1127,0.83197)
show q intersectiontimes p;  % expect: >> (0.16803,0.8873)
show fullcircle intersectiontimes (fullcircle shifted (.5, 0));  % expect: >> (1.33241,2.6676)
