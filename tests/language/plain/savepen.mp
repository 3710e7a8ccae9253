pickup pensquare scaled 6; big = savepen;
pickup defaultpen; show rt 0;  % expect: >> 0.25
pickup big; show rt 0, big;
% expect: >> 3
% expect: >> 2
clear_pen_memory; show known currentpen, pen_count_;
% expect: >> false
% expect: >> 0
