% Lines, fills, arrows and labels.

% ---- Paths ----

% `log` means that paths are given in Mlog form.
newinternal Gpaths;
Gpaths := linear;

def gdraw expr data = graph_trace_("gdraw", data) enddef;
def gfill expr data = graph_trace_("gfill", data) enddef;
def gdrawarrow expr data = graph_trace_("gdrawarrow", data) enddef;
def gdrawdblarrow expr data = graph_trace_("gdrawdblarrow", data) enddef;

% As a drawing option this only takes the pen away, so a `withpen` after it brings the line back.
% The command that evaluates the option finds the symbol in `graph_symbol_`.
picture graph_symbol_;
def plot expr symbol =
  withpen begingroup
    graph_symbol_ := graph_content_(symbol)
      if string symbol: infont defaultfont scaled defaultscale fi;
    nullpen
  endgroup
enddef;

vardef graph_trace_(expr command, data) text options =
  save trace_, graph_symbol_; path trace_; picture graph_symbol_;
  if graph_is_open_(command): graph_find_trace_(trace_, command, data); fi
  if known trace_:
    graph_queue_trace_(trace_,
      image(if command = "gfill": fill unitsquare else: draw (0, 0) fi options));
    if (command = "gdrawarrow") or (command = "gdrawdblarrow"):
      graph_newest_.head_ := arrowhead ((-2ahlength, 0) -- (0, 0));
    fi
    if command = "gdrawdblarrow": graph_newest_.tail_ := graph_newest_.head_; fi
    if known graph_symbol_:
      for t_ = 0 upto length trace_ if cycle trace_: - 1 fi:
        graph_queue_mark_(graph_symbol_, xpart point t_ of trace_, ypart point t_ of trace_);
      endfor
    fi
  fi
enddef;

% Sets `trace` to the coordinates of a path or a data file, unless there is an error. A curve keeps
% its shape only between linear axes; otherwise its knots are joined by straight lines.
vardef graph_find_trace_(suffix trace)(expr command, data) =
  save knot_, count_; pair knot_[];
  if unknown data or not (string data or path data or pair data):
    errmessage command & " needs a known path, or the name of a data file";
  elseif string data:
    count_ := graph_read_points_(data, knot_);
    if count_ > 0: trace := graph_polygon_(knot_, count_, command = "gfill"); fi
  elseif (command = "gfill") and not cycle data:
    errmessage "gfill needs a cycle";
  elseif (Gpaths = log) or graph_is_log_(graph_.x_) or graph_is_log_(graph_.y_):
    count_ := if pair data: 1 elseif cycle data: length data else: length data + 1 fi;
    for t_ = 0 upto count_ - 1:
      knot_[t_ + 1] := (graph_knot_value_(xpart point t_ of data),
                        graph_knot_value_(ypart point t_ of data));
    endfor
    trace := graph_polygon_(knot_, count_, cycle data);
  else:
    trace := data scaled wide_one_;
  fi
enddef;

vardef graph_knot_value_(expr number) = wide_(if Gpaths = log: Mexp_str fi number) enddef;

vardef graph_polygon_(suffix knots)(expr count, is_closed) =
  for n_ = 1 upto count:
    if n_ > 1: -- fi
    (graph_knot_coordinate_(graph_.x_, xpart knots[n_]),
     graph_knot_coordinate_(graph_.y_, ypart knots[n_]))
  endfor
  if is_closed: -- cycle fi
enddef;

% Plain mpost rounds data to scaled numbers, which shifts a logarithmic axis slightly. With scaled
% numbers we follow it there, unless the value is so small that the rounding would show.
def graph_knot_coordinate_(suffix axis)(expr value) =
  graph_coordinate_(axis,
    if graph_is_log_(axis) and (256value > wide_one_): value/wide_one_*wide_one_ else: value fi)
enddef;

% ---- Labels ----

% A label with no place goes outside the graph.
def OUT = enddef;

vardef glabel@#(expr content)(text place) text options =
  if graph_is_open_("glabel"):
    graph_label_(@#)(thelabel@#(graph_content_(content), (0, 0)))(place) options;
  fi
enddef;

vardef gdotlabel@#(expr content)(text place) text options =
  if graph_is_open_("gdotlabel"):
    interim linecap := rounded;
    graph_label_(@#)(image(label@#(graph_content_(content), (0, 0));
                           draw (0, 0) withpen pencircle scaled dotlabeldiam))(place) options;
  fi
enddef;

vardef graph_content_(expr content) =
  if known content and (picture content or string content): content
  else: errmessage "A label or a symbol must be a known picture or string"; nullpicture
  fi
enddef;

% The label is already set beside the origin. Its place is nothing, a time, or two values.
vardef graph_label_(suffix side)(expr label)(text place) text options =
  save mark_, value_, count_, at_, graph_symbol_; picture mark_, graph_symbol_; pair at_;
  mark_ := image(draw label options);
  if known graph_symbol_: addto mark_ also graph_symbol_; fi
  count_ := graph_read_values_(value_)(place);
  if count_ = 0:
    graph_keep_outside_(side, mark_);
  elseif (count_ = 2) and known (value_1, value_2):
    graph_queue_mark_(mark_,
      graph_coordinate_(graph_.x_, value_1), graph_coordinate_(graph_.y_, value_2));
  elseif (count_ > 1) or unknown value_1:
    errmessage "A label's place must be a known pair, two values, a time on the last path, or OUT";
  elseif unknown graph_.last_path_:
    errmessage "A label at a time needs a path, drawn before it in the same coordinates";
  else:
    at_ := point value_1/wide_one_ of graph_.last_path_;
    graph_queue_mark_(mark_, xpart at_, ypart at_);
  fi
enddef;

% ---- Labels outside the graph ----
%
% These go round everything else, and so wait for `endgraph`. Those of a side are gathered in the
% picture `graph_.outside_[n]`, where n is the side's time on a rectangle, and each goes beyond the
% one before.

% Times on a rectangle that starts at its lower left corner, as `unitsquare` and `bbox` do.
graph_time_.llft := 0;  graph_time_.bot := 0.5;
graph_time_.lrt  := 1;  graph_time_.rt  := 1.5;
graph_time_.urt  := 2;  graph_time_.top := 2.5;
graph_time_.ulft := 3;  graph_time_.lft := 3.5;

vardef graph_keep_outside_(suffix side)(expr mark) =
  save time_;
  time_ := graph_time_.side;
  if unknown time_:
    errmessage "A label at OUT needs a side, as in glabel.bot";
  elseif unknown graph_.outside_[time_]:
    graph_.outside_[time_] := mark;
  else:
    interim bboxmargin := 0;
    addto graph_.outside_[time_] also mark shifted point time_ of bbox graph_.outside_[time_];
  fi
enddef;

vardef graph_draw_outside_labels_ =
  save bounds_; path bounds_;
  interim bboxmargin := 0;
  bounds_ := bbox graph_.drawn_;
  for time_ = 0 step .5 until 3.5:
    if known graph_.outside_[time_]:
      addto graph_.drawn_ also graph_.outside_[time_] shifted point time_ of bounds_;
    fi
  endfor
enddef;
