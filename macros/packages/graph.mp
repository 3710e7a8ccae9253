% Graphs of data, as in "Drawing Graphs with MetaPost".
%
% The scale of a graph depends on all of its data, so a command cannot draw at once. It notes its
% points on the two axes and joins a queue. `setcoords` and `endgraph` then fix the ranges, and draw
% the queue in order. Pens, colours and labels are settled when the command is given.
%
% All the state of a graph is under `graph_`, which is local to it, so that graphs can nest.

input format;

input graph/axes;
input graph/queue;
input graph/data;
input graph/drawing;
input graph/spacing;
input graph/ticks;

def begingraph(expr width, height) =
  begingroup
    save graph_;
    picture graph_.drawn_, graph_.outside_[];
    boolean graph_.has_frame_, graph_.has_ticks_;
    graph_.drawn_ := nullpicture;
    graph_.has_frame_ := graph_.has_ticks_ := false;
    graph_.width_ := graph_extent_(width);
    graph_.height_ := graph_extent_(height);
    graph_start_coordinates_(linear, linear);
enddef;

def endgraph =
    ;
    if not graph_.has_ticks_:
      if graph_has_range_(graph_.x_): autogrid(otick.bot, ); fi
      if graph_has_range_(graph_.y_): autogrid(, otick.lft); fi
    fi
    if not graph_.has_frame_: frame; fi
    graph_draw_queue_;
    setbounds graph_.drawn_ to bbox graph_.drawn_;
    graph_draw_outside_labels_;
    graph_.drawn_
  endgroup
enddef;

vardef setcoords(expr x_kind, y_kind) =
  if graph_is_open_("setcoords"):
    graph_draw_queue_;
    graph_start_coordinates_(x_kind, y_kind);
  fi
enddef;

def graph_start_coordinates_(expr x_kind, y_kind) =
  graph_start_axis_(graph_.x_, x_kind, graph_.width_);
  graph_start_axis_(graph_.y_, y_kind, graph_.height_);
  graph_start_queue_
enddef;

vardef graph_extent_(expr size) =
  if numeric size and known size: size
  else: errmessage "begingraph needs a known width and height"; 100
  fi
enddef;

vardef graph_is_open_(expr command) =
  if unknown graph_.width_: errmessage command & " belongs between begingraph and endgraph"; fi
  known graph_.width_
enddef;
