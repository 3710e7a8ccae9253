% The frame, and the ticks and grid lines with their labels.

% `frame` draws all four sides, `frame.top` one, and `frame.llft` the two at that corner.
vardef frame@# text options =
  save sides_; path sides_;
  if not graph_is_open_("frame"):
  elseif str @# = "": sides_ := graph_frame_;
  elseif unknown graph_time_@#: errmessage "frame has no side `" & str @# & "`";
  else: sides_ := subpath (ceiling(graph_time_@# - 1), floor(graph_time_@# + 1)) of graph_frame_;
  fi
  if known sides_:
    graph_.has_frame_ := true;
    graph_queue_mark_(image(draw sides_ options), whatever, whatever);
  fi
enddef;

% The lines as they are on the left side. A grid line is stretched across the frame, and the label
% goes at the start of the line.
path Gtemplate.itick, Gtemplate.otick, Gtemplate.grid;
Gtemplate.itick := (0, 0) -- (7, 0);
Gtemplate.otick := (-7, 0) -- (0, 0);
Gtemplate.grid := (0, 0) -- (1, 0);

vardef itick@#(expr content, value) text options =
  if graph_is_open_("itick"): graph_tick_at_(@#)(Gtemplate.itick, content, value) options; fi
enddef;
vardef otick@#(expr content, value) text options =
  if graph_is_open_("otick"): graph_tick_at_(@#)(Gtemplate.otick, content, value) options; fi
enddef;
vardef grid@#(expr content, value) text options =
  save across_;
  if graph_is_open_("grid"):
    across_ := if graph_is_upright_(@#): graph_.width_ else: graph_.height_ fi;
    graph_tick_at_(@#)(Gtemplate.grid xscaled across_, content, value) options;
  fi
enddef;

vardef graph_tick_at_(suffix side)(expr template, content, value) text options =
  save line_; path line_;
  if str side = "lft": line_ := template;
  elseif str side = "rt": line_ := template xscaled -1 shifted (graph_.width_, 0);
  elseif str side = "bot": line_ := template rotated 90;
  elseif str side = "top": line_ := template rotated -90 shifted (0, graph_.height_);
  else: errmessage "A tick or a grid line needs a side: lft, rt, bot or top";
  fi
  if known line_:
    graph_.has_ticks_ := true;
    graph_queue_tick_(side, graph_ if graph_is_upright_(side): .y_ else: .x_ fi)
      (line_, content, value) options;
  fi
enddef;

def graph_is_upright_(suffix side) = ((str side = "lft") or (str side = "rt")) enddef;

% A format with no precision of its own gets as many digits as the axis needs, and all four of a
% year. Scripts redefine `format` to restyle their ticks, so it is called by that name.
vardef graph_queue_tick_(suffix side, axis)(expr line, content, value) text options =
  save wide_value_, at_, mark_; picture mark_;
  wide_value_ := wide_(value);
  interim format_digits_ := axis.digits_;
  if (format_digits_ < 4) and graph_is_year_(wide_value_): format_digits_ := 4; fi
  mark_ := image(
    draw line options;
    label.side(if string content: format(content, value) else: graph_content_(content) fi,
      point 0 of line));
  at_ := graph_coordinate_(axis, wide_value_);
  graph_queue_mark_(mark_, if graph_is_upright_(side): whatever, at_ else: at_, whatever fi);
enddef;

vardef graph_is_year_(expr wide) =
  (wide >= 1000wide_one_) and (wide < 10000wide_one_) and (wide = wide_one_*floor(wide/wide_one_))
enddef;

string Autoform;
Autoform := "%g";

% Each argument is a command such as `otick.bot`, or nothing.
vardef autogrid(suffix x_command, y_command) text options =
  if graph_is_open_("autogrid"):
    graph_.has_ticks_ := true;
    if str x_command <> "": for value_ = auto.x: x_command(Autoform, value_) options; endfor fi
    if str y_command <> "": for value_ = auto.y: y_command(Autoform, value_) options; endfor fi
  fi
enddef;
