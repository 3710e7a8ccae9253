% Boxes and ovals round pictures, placed by equations, as in "Drawing Boxes with MetaPost".
%
% A box is a family of variables under its name. The public ones are the points `c`, `n`, `s`, `e`,
% `w` and the corners, the clearances `dx` and `dy`, and the shift `off` of its contents. Making a
% box only relates them. Whatever is still unknown when it is drawn then gets a default.
%
% The private ones are the picture `contents_`, and the names of two macros that take the box:
% `outliner_` gives its path, and `sizer_` gives `dx` and `dy` their defaults.

input common/declare;

newinternal defaultdx, defaultdy, circmargin;
defaultdx := defaultdy := 3;
circmargin := 2;

% ---- Making a box ----

vardef boxit@#(text contents) = make_cornered_box_(@#)("rectangle_of_box_")(contents); enddef;

vardef circleit@#(text contents) =
  make_box_(@#)("oval_of_box_", "size_oval_")(contents);
  join_box_(@#);
enddef;

def make_cornered_box_(suffix box)(expr outliner)(text contents) =
  make_box_(box)(outliner, "size_rectangle_")(contents);
  generic_declare(pair) box.sw, box.se, box.ne, box.nw;
  box.sw = (xpart box.w, ypart box.s);
  box.se = (xpart box.e, ypart box.s);
  box.ne = (xpart box.e, ypart box.n);
  box.nw = (xpart box.w, ypart box.n);
  join_box_(box)
enddef;

def make_box_(suffix box)(expr outliner, sizer)(text contents) =
  renew_box_(box);
  generic_declare(pair) box.c, box.n, box.s, box.e, box.w, box.off;
  generic_declare(numeric) box.dx, box.dy;
  generic_declare(picture) box.contents_;
  generic_declare(string) box.outliner_, box.sizer_;
  box.outliner_ := outliner;
  box.sizer_ := sizer;
  box.contents_ := nullpicture;
  for given_ = contents: box.contents_ := box_picture_(given_); endfor

  box.c = .5[llcorner box.contents_, urcorner box.contents_] + box.off;
  box.e - box.c = box.c - box.w = (xpart half_contents_(box) + box.dx, 0);
  box.n - box.c = box.c - box.s = (0, ypart half_contents_(box) + box.dy)
enddef;

vardef box_picture_(expr contents) =
  if known contents and picture contents: contents
  elseif known contents and string contents: contents infont defaultfont scaled defaultscale
  else: errmessage "A box can hold only a known picture or string"; nullpicture
  fi
enddef;

vardef half_contents_(suffix box) = .5(urcorner box.contents_ - llcorner box.contents_) enddef;

vardef is_box_(suffix name) = (picture name.contents_ and known name.contents_) enddef;

% ---- Joining each box to the one before ----

def boxjoin(text equations) =
  def box_equations_(suffix a, b) = equations enddef;
  def join_to_last_box_(suffix box) = enddef;
enddef;

def join_box_(suffix box) =
  join_to_last_box_(box);
  def join_to_last_box_(suffix next_) = box_equations_(box, next_) enddef
enddef;

boxjoin();

% ---- Defaults for what the equations left open ----

vardef fixsize(text names) =
  forsuffixes name_ = names:
    if is_box_(name_): scantokens name_.sizer_ (name_); else: no_such_box_(name_); fi
  endfor
enddef;

vardef fixpos(text names) =
  forsuffixes name_ = names:
    if is_box_(name_):
      if unknown xpart name_.off: xpart name_.off = 0; fi
      if unknown ypart name_.off: ypart name_.off = 0; fi
    else:
      no_such_box_(name_);
    fi
  endfor
enddef;

% An empty box takes the name, so that one mistake makes one error.
def no_such_box_(suffix name) =
  errmessage "There is no box `" & str name & "`; make it with boxit or circleit first";
  boxit.name()
enddef;

def size_rectangle_(suffix box) =
  if unknown box.dx: box.dx = defaultdx; fi
  if unknown box.dy: box.dy = defaultdy; fi
enddef;

% An oval passes `circmargin` beyond the corners of its contents. It is a circle if it may be.
vardef size_oval_(suffix box) =
  save half_, excess_; pair half_;
  half_ := half_contents_(box);
  excess_ = box.dx - box.dy;
  if known box.dx and known box.dy:
  elseif known box.dx: box.dy = oval_growth_(half_, (box.dx, 0), (0, 1));
  elseif known box.dy: box.dx = oval_growth_(half_, (0, box.dy), (1, 0));
  elseif unknown excess_:
    (box.dx, box.dy) = (length half_ + circmargin)*(1, 1) - half_;
  elseif excess_ > 0: box.dy = oval_growth_(half_, (excess_, 0), (1, 1));
  else: box.dx = oval_growth_(half_, (0, -excess_), (1, 1));
  fi
enddef;

% How many times `growth` must be added to the `clearance` for an oval to clear its contents. An
% oval that is held too narrow never does, and stops at about twice the length of its contents.
vardef oval_growth_(expr half, clearance, growth) =
  save diagonal_, too_tight_, reach_; path diagonal_; pair reach_;
  diagonal_ := (0, 0) -- half + circmargin*unitvector if half = (0, 0): (1, 1) else: half fi;
  vardef too_tight_(expr amount) =
    reach_ := half + clearance + amount*growth;
    xpart(((xpart reach_, 0){0, 1} ... {-1, 0}(0, ypart reach_)) intersectiontimes diagonal_) >= 0
  enddef;
  interim tolerance := 0.01;
  solve too_tight_(0, half dotprod growth + 1.5circmargin)
enddef;

% ---- Drawing ----

def rectangle_of_box_(suffix box) = box.sw -- box.se -- box.ne -- box.nw -- cycle enddef;

def oval_of_box_(suffix box) =
  box.e{0, 1} ... box.n{-1, 0} ... box.w{0, -1} ... box.s{1, 0} ... cycle
enddef;

% Every size comes before any place, so that a row of joined boxes needs only one default place.
def fix_boxes_(text names) = fixsize(names); fixpos(names) enddef;

vardef bpath suffix box = fix_boxes_(box); scantokens box.outliner_ (box) enddef;

% Scripts often take the name `pic` for a variable, so nothing here calls it.
vardef pic suffix box = fix_boxes_(box); placed_contents_(box) enddef;
def placed_contents_(suffix box) = box.contents_ shifted box.off enddef;

def drawboxed(text names) =
  fix_boxes_(names);
  forsuffixes name_ = names: draw placed_contents_(name_); draw bpath name_; endfor
enddef;
def drawunboxed(text names) =
  fix_boxes_(names);
  forsuffixes name_ = names: draw placed_contents_(name_); endfor
enddef;
def drawboxes(text names) =
  fix_boxes_(names);
  forsuffixes name_ = names: draw bpath name_; endfor
enddef;

% ---- Forgetting boxes ----

% The names of the boxes made so far. The first `boxes_kept_` are older than the current figure.
string box_name_[];
newinternal boxes_made_, boxes_kept_;

% Lists a new name, or frees the variables of a name that is used again.
def renew_box_(suffix box) =
  if is_box_(box):
    forsuffixes part_ = c, n, s, e, w, sw, se, ne, nw, off:
      if pair box.part_: box.part_ := (whatever, whatever); fi
    endfor
    box.dx := whatever;
    box.dy := whatever;
  else:
    box_name_[incr boxes_made_] := str box;
  fi
enddef;

def forget_box_(suffix box) =
  if is_box_(box):
    if pair box.sw: generic_redeclare(numeric) box.sw, box.se, box.ne, box.nw; fi
    generic_redeclare(numeric) box.c, box.n, box.s, box.e, box.w, box.off, box.dx, box.dy,
      box.contents_;
  fi
enddef;

def clearboxes =
  for index_ = boxes_kept_ + 1 upto boxes_made_: forget_box_(scantokens box_name_[index_]); endfor
  boxes_made_ := boxes_kept_;
  boxjoin();
enddef;

extra_beginfig := extra_beginfig & "; boxjoin(); interim boxes_kept_ := boxes_made_;";
extra_endfig := extra_endfig & "; clearboxes;";
