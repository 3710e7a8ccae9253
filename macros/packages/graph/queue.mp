% What waits to be drawn until the ranges are known: `graph_.item_[1]` to `[graph_.items_]`.
%
% An item is one of two things.
%  - A mark is a finished picture `mark_`, which will be moved to the coordinates `x_` and `y_`. One
%    that is unknown does not move it: a tick has only one, and the frame has neither.
%  - A trace is a `path_` of coordinates. Its `style_` is a picture of one dot or fill, whose pen,
%    colour and so on it will take. An arrow also has the path `head_`, which points right to the
%    origin, and may have the same as its `tail_`.

def graph_start_queue_ =
  path graph_.item_[]path_, graph_.item_[]head_, graph_.item_[]tail_, graph_.last_path_;
  picture graph_.item_[]mark_, graph_.item_[]style_;
  numeric graph_.item_[]x_, graph_.item_[]y_;
  graph_.items_ := 0
enddef;

def graph_newest_ = graph_.item_[graph_.items_] enddef;

def graph_queue_mark_(expr mark, x, y) =
  graph_.items_ := graph_.items_ + 1;
  graph_newest_.mark_ := mark;
  if known x: graph_newest_.x_ := x; graph_include_(graph_.x_, x); fi
  if known y: graph_newest_.y_ := y; graph_include_(graph_.y_, y); fi
enddef;

% A stroke has no parts that tell its caps and joins, so those are kept beside it.
def graph_queue_trace_(expr p, style) =
  graph_.items_ := graph_.items_ + 1;
  graph_newest_.path_ := graph_.last_path_ := p;
  graph_newest_.style_ := style;
  forsuffixes setting_ = linecap, linejoin, miterlimit: graph_newest_.setting_ := setting_; endfor
  for corner_ = llcorner p, urcorner p:
    graph_include_(graph_.x_, xpart corner_);
    graph_include_(graph_.y_, ypart corner_);
  endfor
enddef;

% ---- Drawing the queue ----

def graph_draw_queue_ =
  graph_fix_ranges_;
  for index_ = 1 upto graph_.items_:
    if known graph_.item_[index_]mark_: graph_draw_mark_ else: graph_draw_trace_ fi
      (graph_.item_[index_]);
  endfor
enddef;

def graph_draw_mark_(suffix item) =
  addto graph_.drawn_ also item.mark_ shifted
    (if known item.x_: graph_place_(graph_.x_, item.x_) else: 0 fi,
     if known item.y_: graph_place_(graph_.y_, item.y_) else: 0 fi)
enddef;

% Lines are clipped to the frame. Fills and arrowheads are not.
vardef graph_draw_trace_(suffix item) =
  save placed_, line_; path placed_; picture line_;
  forsuffixes setting_ = linecap, linejoin, miterlimit: interim setting_ := item.setting_; endfor
  placed_ := graph_path_(item.path_);
  for sample_ within item.style_:
    if filled sample_:
      graph_fill_like_(sample_, placed_);
    elseif graph_has_pen_(sample_):
      line_ := nullpicture;
      addto line_ doublepath placed_ graph_paint_of_(sample_) withpen penpart sample_
        if length dashpart sample_ > 0: dashed dashpart sample_ fi;
      clip line_ to graph_frame_;
      addto graph_.drawn_ also line_;
    fi
    if known item.head_: graph_fill_like_(sample_, graph_head_at_(item.head_, placed_)); fi
    if known item.tail_: graph_fill_like_(sample_, graph_head_at_(item.tail_, reverse placed_)); fi
  endfor
enddef;

def graph_fill_like_(expr sample, outline) =
  addto graph_.drawn_ contour outline graph_paint_of_(sample)
    if graph_has_pen_(sample): withpen penpart sample fi
enddef;

def graph_has_pen_(expr sample) = (llcorner penpart sample <> urcorner penpart sample) enddef;

def graph_paint_of_(expr sample) =
  withcolor colorpart sample
  if prescriptpart sample <> "": withprescript prescriptpart sample fi
  if postscriptpart sample <> "": withpostscript postscriptpart sample fi
enddef;

% The head follows the last of the shaft's points and control points that is not at the tip.
vardef graph_head_at_(expr head, shaft) =
  save tip_, heading_; pair tip_, heading_;
  tip_ := point length shaft of shaft;
  heading_ := (0, 0);
  for t_ = length shaft downto 1:
    for behind_ = precontrol t_ of shaft, postcontrol t_ - 1 of shaft, point t_ - 1 of shaft:
      if heading_ = (0, 0): heading_ := tip_ - behind_; fi
    endfor
    exitif heading_ <> (0, 0);
  endfor
  head if heading_ <> (0, 0): rotated angle heading_ fi shifted tip_
enddef;

def graph_frame_ = (unitsquare xscaled graph_.width_ yscaled graph_.height_) enddef;
