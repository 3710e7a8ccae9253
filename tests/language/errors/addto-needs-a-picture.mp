picture v;
addto v contour fullcircle;  % error: `v` must be a known picture, but is an unknown picture
addto n also nullpicture;  % error: `n` must be a known picture, but is an unknown numeric
clip currentpicture to halfcircle;  % error: the boundary must be a cycle, but is an open path
