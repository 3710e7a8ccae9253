% Choosing the values for the ticks of an axis: the roundest series that has `Gmarks` of them in its
% range. A tick that misses the range only by rounding is inside it.

newinternal Gmarks, Gminlog;
Gmarks := 4;
Gminlog := 3;  % A logarithmic axis whose ends have a smaller ratio gets evenly spaced values.

% The values for `x` or `y`, as a list for a loop.
def auto suffix name =
  hide(graph_choose_ticks_(str name))
  for n_ = 1 upto graph_tick_count_: if n_ > 1: , fi graph_tick_value_(graph_tick_[n_]) endfor
enddef;

% A numeric, or a string where scaled numbers are too coarse.
vardef graph_tick_value_(expr wide) =
  if not numbers_are_scaled_: wide
  elseif wide_string_(wide_(wide/wide_one_)) = wide_string_(wide): wide/wide_one_
  else: wide_string_(wide)
  fi
enddef;

% Leaves wide numbers in `graph_tick_[1]` to `[graph_tick_count_]`.
def graph_choose_ticks_(expr name) =
  graph_tick_count_ := 0;
  if not graph_is_open_("auto"):
  elseif name = "x": graph_choose_for_(graph_.x_);
  elseif name = "y": graph_choose_for_(graph_.y_);
  else: errmessage "auto must be followed by x or y";
  fi
enddef;

def graph_add_tick_(expr wide) =
  graph_tick_count_ := graph_tick_count_ + 1;
  graph_tick_[graph_tick_count_] := wide
enddef;

vardef graph_choose_for_(suffix axis) =
  save low_, high_;
  if not graph_has_range_(axis):
    errmessage "Automatic ticks need a range; draw the data first, or use setrange";
  else:
    graph_fix_ranges_;
    low_ := graph_value_(axis, if axis.low_ < axis.high_: axis.low_ else: axis.high_ fi);
    high_ := graph_value_(axis, if axis.low_ < axis.high_: axis.high_ else: axis.low_ fi);
    if graph_is_flat_(axis):
      graph_add_tick_(low_);
      axis.digits_ := 6;
    else:
      if graph_is_log_(axis): graph_choose_logarithmic_(low_, high_); fi
      if graph_tick_count_ < Gmarks: graph_choose_even_(axis, low_, high_); fi
    fi
  fi
enddef;

% ---- Evenly spaced values ----

% Finds the largest step of 1, 2 or 5 times a power of ten that has `wanted` multiples between two
% wide numbers, or else the step ten to the `finest`. That step is `found.factor_` times ten to the
% `found.power_`, and its multiples in the range are `found.first_` to `found.last_` times the step.
vardef graph_find_step_(suffix found)(expr low, high, wanted, finest) =
  save step_;
  found.factor_ := 1;
  found.power_ := wide_power_(high - low) + 1;
  if found.power_ < finest: found.power_ := finest; fi
  forever:
    step_ := wide_decimal_(found.factor_, found.power_);
    found.first_ := ceiling(low/step_ - 4epsilon);
    found.last_ := floor(high/step_ + 4epsilon);
    exitif found.last_ - found.first_ + 1 >= wanted;
    exitif (found.factor_ = 1) and (found.power_ = finest);
    if found.factor_ = 1: found.power_ := found.power_ - 1; fi
    found.factor_ := if found.factor_ = 1: 5 elseif found.factor_ = 5: 2 else: 1 fi;
  endfor
enddef;

% Values of four digits are likely to be years, and are not split if two whole ones are in range.
vardef graph_choose_even_(suffix axis)(expr low, high) =
  save even_, leading_, finest_;
  leading_ := wide_power_(if high > -low: high else: low fi);
  finest_ := leading_ - 13;
  if (leading_ = 3) and (ceiling(low/wide_one_) < floor(high/wide_one_)): finest_ := 0; fi
  graph_find_step_(even_)(low, high, Gmarks, finest_);
  graph_tick_count_ := 0;
  for multiple_ = even_.first_ upto even_.last_:
    graph_add_tick_(wide_decimal_(multiple_*even_.factor_, even_.power_));
  endfor
  if leading_ - even_.power_ >= 3: axis.digits_ := leading_ - even_.power_ + 1; fi
enddef;

% ---- Logarithmic series ----

% Powers of ten if there are enough of them, and otherwise ever more values within each decade.
vardef graph_choose_logarithmic_(expr low, high) =
  save from_, to_, decades_;
  from_ := wide_log_(low);
  to_ := wide_log_(high);
  if to_ - from_ + 4epsilon >= mlog Gminlog/mlog 10:
    graph_find_step_(decades_)(from_*wide_one_, to_*wide_one_, Gmarks, 0);
    for multiple_ = decades_.first_ upto decades_.last_:
      graph_add_tick_(wide_decimal_(1, multiple_*decades_.factor_*ten_to_[decades_.power_]));
    endfor
    graph_divide_decades_(from_, to_)(10, 20, 50);
    graph_divide_decades_(from_, to_)(10, 15, 20, 30, 40, 50, 70);
    graph_divide_decades_(from_, to_)
      (10, 12, 14, 16, 18, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90);
    graph_divide_decades_(from_, to_)
      (10 for n_ = 11 upto 20: , n_ endfor for n_ = 22 step 2 until 50: , n_ endfor
       for n_ = 55 step 5 until 95: , n_ endfor);
  fi
enddef;

% Where the ticks so far are too few, takes those values between two logarithms that start with the
% given pairs of digits.
vardef graph_divide_decades_(expr first, last)(text leading_digits) =
  save log_;
  if graph_tick_count_ < Gmarks:
    graph_tick_count_ := 0;
    for power_ = floor first - 1 upto floor last:
      for digits_ = leading_digits:
        log_ := power_ + mlog digits_/mlog 10;
        if (log_ >= first - 4epsilon) and (log_ <= last + 4epsilon):
          graph_add_tick_(wide_decimal_(digits_, power_));
        fi
      endfor
    endfor
  fi
enddef;
