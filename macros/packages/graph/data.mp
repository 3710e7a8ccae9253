% Data files. A line holds fields with blanks between them, and a blank line ends a set of data. The
% file then stays open, so the next command that names it gets the next set.

% Runs the commands for each line of a set, with `i` counting the lines from 1, and the fields in
% the strings `field[1]`, `field[2]` and so on. An empty string follows the last field.
def gdata(expr file)(suffix field)(text commands) =
  for i = 1 step 1 until ten_to_[15]:
    exitunless graph_read_fields_(file, i = 1)(field);
    commands;
  endfor
enddef;

% Whether the set had another line.
vardef graph_read_fields_(expr file, is_first)(suffix field) =
  save line_, count_; string line_;
  line_ := if is_first: graph_start_set_(file) else: graph_read_line_(file) fi;
  if line_ = EOF: line_ := ""; fi
  string field[];
  count_ := 0;
  forever:
    count_ := count_ + 1;
    field[count_] := loptok line_;
    exitif field[count_] = "";
  endfor
  field[1] <> ""
enddef;

% The first line of the next set. After the last set comes the first again, since `readfrom`
% starts afresh once it has reported the end.
vardef graph_start_set_(expr file) =
  save line_; string line_;
  for pass_ = 1, 2:
    forever: line_ := graph_read_line_(file); exitif line_ <> ""; endfor
    exitif line_ <> EOF;
  endfor
  if line_ = EOF: errmessage "The data file `" & file & "` is missing or empty"; fi
  line_
enddef;

% The next line from its first field on, or EOF. A leading `%` is dropped if a blank or a number
% follows it, so that data can stand in the comments of a script.
vardef graph_read_line_(expr file) =
  save line_; string line_;
  line_ := readfrom file;
  if line_ <> EOF:
    lop_blanks_(line_);
    if (line_ >= "%") and (line_ < "%:") and (substring (0, 2) of line_ <> "%%"):
      line_ := substring (1, length line_) of line_;
      lop_blanks_(line_);
    fi
  fi
  line_
enddef;

% ---- Paths from data ----

% Puts the next set in the pairs of wide numbers `points[1]`, `points[2]` and so on, and returns
% their count.
vardef graph_read_points_(expr file)(suffix points) =
  save count_, field_, x_, y_; pair points[];
  count_ := 0;
  gdata(file, field_,
    x_ := wide_spelled_(field_1);
    y_ := wide_spelled_(field_2);
    if known x_ and known y_:
      count_ := count_ + 1;
      points[count_] := (x_, y_);
    else:
      errmessage "A line of `" & file & "` starts with `" & field_1
        if field_2 <> "": & " " & field_2 fi & "`, which is not two numbers";
    fi)
  count_
enddef;

vardef Mreadpath(expr file) =
  save point_, count_;
  count_ := graph_read_points_(file, point_);
  if count_ = 0: (Mzero, Mzero) fi
  for n_ = 1 upto count_:
    if n_ > 1: -- fi
    (Mlog_str wide_string_(xpart point_[n_]), Mlog_str wide_string_(ypart point_[n_]))
  endfor
enddef;

vardef augment@#(text coordinates) =
  save value_;
  if not path @#:
    errmessage "augment needs a path variable; declare `" & str @# & "` as one";
  elseif (graph_read_values_(value_)(coordinates) <> 2) or unknown (value_1, value_2):
    errmessage "augment needs a known pair, or two known values";
  else:
    @# := if known @#: @# -- fi (value_1/wide_one_, value_2/wide_one_);
  fi
enddef;
