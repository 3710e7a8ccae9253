% The two axes, `graph_.x_` and `graph_.y_`, and the way from a value to its place in the frame.
%
% A value is a wide number. Its coordinate on an axis is the value itself, or its `mlog` if the axis
% is logarithmic, so that a place is always linear in the coordinate. An axis has:
%   kind_          `linear` or `log`, and negative if it runs backwards
%   size_          its length on the page
%   least_, most_  the extreme coordinates drawn so far, if any
%   low_, high_    the coordinates of its ends, unknown until they are set or fixed
%   digits_        the significant digits that its tick labels need

newinternal log, linear;
log := 1;
linear := 2;

% Where the ends of an axis go by default, if its data reach from 0 to 1.
Gmargin.low := -0.07;
Gmargin.high := 1.07;

def graph_start_axis_(suffix axis)(expr kind, size) =
  numeric axis.least_, axis.most_, axis.low_, axis.high_;
  axis.size_ := size;
  axis.digits_ := 3;
  axis.kind_ := linear;
  if numeric kind and known kind:
    if (length kind = log) or (length kind = linear): axis.kind_ := kind; else: graph_bad_kind_; fi
  else:
    graph_bad_kind_;
  fi
enddef;
def graph_bad_kind_ = errmessage "setcoords takes linear, log, -linear or -log" enddef;

def graph_is_log_(suffix axis) = (length axis.kind_ = log) enddef;

vardef graph_coordinate_(suffix axis)(expr value) =
  if not graph_is_log_(axis): value
  elseif value > 0: mlog value
  else:
    errmessage "A logarithmic axis has no place for " & wide_string_(value);
    mlog wide_one_
  fi
enddef;

vardef graph_value_(suffix axis)(expr coordinate) =
  if graph_is_log_(axis): mexp coordinate else: coordinate fi
enddef;

% ---- The range ----

def graph_include_(suffix axis)(expr coordinate) =
  if unknown axis.least_: axis.least_ := axis.most_ := coordinate
  elseif coordinate < axis.least_: axis.least_ := coordinate
  elseif coordinate > axis.most_: axis.most_ := coordinate
  fi
enddef;

% Puts a list of pairs, numerics and strings in `values[1]`, `values[2]` and so on, as wide numbers
% or unknowns, and returns their count.
vardef graph_read_values_(suffix values)(text list) =
  save count_;
  count_ := 0;
  for entry_ = list:
    for part_ = if pair entry_: xpart entry_, ypart entry_ else: entry_ fi:
      count_ := count_ + 1;
      if known part_: values[count_] := wide_(part_); fi
    endfor
  endfor
  count_
enddef;

vardef setrange(text corners) =
  save limit_;
  if not graph_is_open_("setrange"):
  elseif graph_read_values_(limit_)(corners) <> 4:
    errmessage "setrange needs two corners, each a pair or two values";
  else:
    graph_set_ends_(graph_.x_, limit_1, limit_3);
    graph_set_ends_(graph_.y_, limit_2, limit_4);
  fi
enddef;

def graph_set_ends_(suffix axis)(expr first, last) =
  numeric axis.low_, axis.high_;
  if known first: axis.low_ := graph_coordinate_(axis, first); fi
  if known last: axis.high_ := graph_coordinate_(axis, last); fi
enddef;

def graph_has_range_(suffix axis) =
  (known axis.least_ or (known axis.low_ and known axis.high_))
enddef;

% Settles the ends that the script left open. Later data cannot move them.
def graph_fix_ranges_ =
  forsuffixes axis_ = graph_.x_, graph_.y_:
    if known axis_.least_:
      if unknown axis_.low_: axis_.low_ := (Gmargin.low)[axis_.least_, axis_.most_]; fi
      if unknown axis_.high_: axis_.high_ := (Gmargin.high)[axis_.least_, axis_.most_]; fi
    fi
  endfor
enddef;

% ---- Places ----

% Whether the ends of an axis are too close for the digits of a number to tell them apart.
def graph_is_flat_(suffix axis) =
  (length(axis.high_ - axis.low_)*ten_to_[13] <= length axis.high_)
enddef;

% The distance of a coordinate from the left or the bottom of the frame. The brackets matter only
% with scaled numbers: they round a logarithmic scale as plain mpost does, and would make a linear
% one zero.
vardef graph_place_(suffix axis)(expr coordinate) =
  if graph_is_flat_(axis): axis.size_/2
  else:
    (if axis.kind_ > 0: coordinate - axis.low_ else: axis.high_ - coordinate fi) *
    if graph_is_log_(axis): (axis.size_/(axis.high_ - axis.low_))
    else: axis.size_/(axis.high_ - axis.low_)
    fi
  fi
enddef;

vardef graph_point_(expr at) =
  (graph_place_(graph_.x_, xpart at), graph_place_(graph_.y_, ypart at))
enddef;

% A transform would do, but scaled numbers cannot hold its tiny factors.
vardef graph_path_(expr p) =
  for t_ = 1 upto length p:
    graph_point_(point t_ - 1 of p)
    .. controls graph_point_(postcontrol t_ - 1 of p) and graph_point_(precontrol t_ of p) ..
  endfor
  if cycle p: cycle else: graph_point_(point length p of p) fi
enddef;
