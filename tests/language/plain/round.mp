show round 2.5, round -2.5, round 2.4;
% expect: >> 3
% expect: >> -2
% expect: >> 2
show round (1.5, -1.6);  % expect: >> (2,-2)
show round "text", round (.6, .6, .6);
% expect: >> "text"
% expect: >> (0.6,0.6,0.6)
show ceiling 2.1, ceiling -2.1;
% expect: >> 3
% expect: >> -2
