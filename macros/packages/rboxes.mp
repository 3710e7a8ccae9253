% `rboxit` is `boxit` with rounded corners. Their radius is `rbox_radius` when the box is drawn, or
% as much of that as fits.

if unknown _n_cur_: input boxes; fi

newinternal rbox_radius;
rbox_radius := 8;

vardef rboxit@#(text contents) = make_cornered_box_(@#)("rounded_box_")(contents); enddef;

vardef rounded_box_(suffix box) =
  save radius_;
  radius_ := rbox_radius;
  for room_ = xpart(box.ne - box.c), ypart(box.ne - box.c):
    if room_ < radius_: radius_ := room_; fi
  endfor
  box.sw + (radius_, 0) -- box.se - (radius_, 0){1, 0} .. {0, 1}
  box.se + (0, radius_) -- box.ne - (0, radius_){0, 1} .. {-1, 0}
  box.ne - (radius_, 0) -- box.nw + (radius_, 0){-1, 0} .. {0, -1}
  box.nw - (0, radius_) -- box.sw + (0, radius_){0, -1} .. {1, 0} cycle
enddef;
