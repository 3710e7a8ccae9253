input rboxes; boxjoin();
boxit.plain(); rboxit.small(); rboxit.large();
large.dx = large.dy = 20;
show length bpath plain;      % expect: >> 4
show point 0 of bpath large;  % expect: >> (-12,-20)
show point 2 of bpath large;  % expect: >> (20,-12)
show point 2 of bpath small;  % expect: >> (3,0)
rbox_radius := 2;
show point 2 of bpath large;  % expect: >> (20,-18)
