% Points, transforms and paths.

% ---- Pairs and transforms ----

pair origin, right, up, left, down;
origin := (0, 0);
right := (1, 0);  left := (-1, 0);
up := (0, 1);     down := (0, -1);

vardef z@# = (x@#, y@#) enddef;
def clearxy = save x, y enddef;

vardef dir primary degrees = right rotated degrees enddef;
vardef unitvector primary v = v/length v enddef;
primarydef u dotprod v = (xpart u*xpart v + ypart u*ypart v) enddef;

transform identity;
xxpart identity = yypart identity = 1;
xypart identity = yxpart identity = xpart identity = ypart identity = 0;

vardef inverse primary forward =
  save back_; transform back_;
  back_ transformed forward = identity;
  back_
enddef;

def rotatedaround(expr pivot, degrees) = shifted -pivot rotated degrees shifted pivot enddef;
let rotatedabout = rotatedaround;

% A reflection's matrix is symmetric with no trace; two fixed points settle the rest.
def reflectedabout(expr a, b) =
  transformed begingroup
    save mirror_; transform mirror_;
    a transformed mirror_ = a;
    b transformed mirror_ = b;
    xxpart mirror_ + yypart mirror_ = 0;
    xypart mirror_ = yxpart mirror_;
    mirror_
  endgroup
enddef;

% ---- Making paths ----

def -- = {curl 1}..{curl 1} enddef;
def ... = ..tension atleast 1.. enddef;
def --- = ..tension infinity.. enddef;

path unitsquare, fullcircle, halfcircle, quartercircle;
unitsquare := origin -- right -- (1, 1) -- up -- cycle;
fullcircle := makepath pencircle;
halfcircle := subpath (0, 4) of fullcircle;
quartercircle := subpath (0, 2) of fullcircle;

% A curve whose inner points all head the way from its first point to its last.
newinternal n_;
pair z_[], dz_;
def flex(text points) =
  hide(n_ := 0; for p = points: n_ := n_ + 1; z_[n_] := p; endfor dz_ := z_[n_] - z_[1])
  z_[1] ... for inner_point = 2 step 1 until n_ - 1: z_[inner_point]{dz_} ... endfor z_[n_]
enddef;

def superellipse(expr east, north, west, south, fullness) =
  east{up}
  ... (fullness[xpart north, xpart east], fullness[ypart east, ypart north]){north - east}
  ... north{left}
  ... (fullness[xpart north, xpart west], fullness[ypart west, ypart north]){west - north}
  ... west{down}
  ... (fullness[xpart south, xpart west], fullness[ypart west, ypart south]){south - west}
  ... south{right}
  ... (fullness[xpart south, xpart east], fullness[ypart east, ypart south]){east - south}
  ... cycle
enddef;

vardef tensepath expr p =
  point 0 of p
  for t = 1 step 1 until length p:
    --- if (cycle p) and (t = length p): cycle else: point t of p fi
  endfor
enddef;

% The path that lies a share of the way from p to q, knot by knot.
vardef interpath(expr share, p, q) =
  for t = 1 step 1 until length p:
    share[point t - 1 of p, point t - 1 of q]
    .. controls share[postcontrol t - 1 of p, postcontrol t - 1 of q]
       and share[precontrol t of p, precontrol t of q] ..
  endfor
  if cycle p: cycle else: share[point length p of p, point infinity of q] fi
enddef;

vardef counterclockwise primary loop = if turningnumber loop > 0: loop else: reverse loop fi enddef;

% ---- Measuring and cutting paths ----

newinternal a_, b_;  % times on a path
path c_;

vardef center primary shape = .5[llcorner shape, urcorner shape] enddef;

newinternal bboxmargin;
bboxmargin := 2;
vardef bbox primary shape =
  (llcorner shape + (-bboxmargin, -bboxmargin)) -- (lrcorner shape + (bboxmargin, -bboxmargin)) --
  (urcorner shape + (bboxmargin, bboxmargin)) -- (ulcorner shape + (-bboxmargin, bboxmargin)) --
  cycle
enddef;

vardef direction expr t of p = postcontrol t of p - precontrol t of p enddef;

vardef directionpoint expr heading of p =
  a_ := directiontime heading of p;
  if a_ < 0: errmessage "The direction doesn't occur"; fi
  point a_ of p
enddef;

secondarydef p intersectionpoint q =
  begingroup
    save times_; pair times_;
    times_ := p intersectiontimes q;
    if xpart times_ >= 0: .5[point xpart times_ of p, point ypart times_ of q]
    else: errmessage "The paths don't intersect"; (0, 0)
    fi
  endgroup
enddef;

% Both cuts leave the part that they removed in `cuttings`.
path cuttings;
tertiarydef p cutbefore knife =
  begingroup
    save cut_;
    cut_ := xpart(p intersectiontimes knife);
    if cut_ >= 0: cuttings := subpath (0, cut_) of p; subpath (cut_, length p) of p
    else: cuttings := point 0 of p; p
    fi
  endgroup
enddef;
tertiarydef p cutafter knife =
  begingroup
    save kept_; path kept_;
    kept_ := reverse p cutbefore knife;
    cuttings := reverse cuttings;
    reverse kept_
  endgroup
enddef;

% Like `&`, but rounds off the corner within `join_radius` of the joint.
newinternal join_radius;
tertiarydef arriving softjoin leaving =
  begingroup
    c_ := fullcircle scaled 2 join_radius shifted point 0 of leaving;
    a_ := ypart(c_ intersectiontimes arriving);
    b_ := ypart(c_ intersectiontimes leaving);
    if a_ >= 0: subpath (0, a_) of arriving
    else: point 0 of arriving {direction 0 of arriving}
    fi
    ...
    if b_ >= 0: subpath (b_, infinity) of leaving
    else: {direction infinity of leaving} point infinity of leaving
    fi
  endgroup
enddef;

% The boundary that follows each path in turn. It enters a side as early as it can, and leaves
% the side before as late as it can.
vardef buildcycle(text paths) =
  save side_, sides_, before_, meeting_, enter_, leave_;
  path side_[]; pair meeting_;
  sides_ := 0;
  for p = paths: sides_ := sides_ + 1; side_[sides_] := p; endfor
  for n = 1 step 1 until sides_:
    before_ := if n = 1: sides_ else: n - 1 fi;
    meeting_ := side_[n] intersectiontimes reverse side_[before_];
    enter_[n] := xpart meeting_;
    leave_[before_] := length side_[before_] - ypart meeting_;
    if enter_[n] < 0:
      errmessage "Paths " & decimal n & " and " & decimal before_ & " don't intersect";
    fi
  endfor
  for n = 1 step 1 until sides_: subpath (enter_[n], leave_[n]) of side_[n] .. endfor cycle
enddef;
