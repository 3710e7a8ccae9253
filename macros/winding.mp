% Winding numbers by Laurent Siebenmann's method, as told in Boguslaw Jackowski's "Computing the
% area and winding number for a Bezier curve" (TUGboat 33:1). These macros run in any MetaPost.
%
% An arc that is shorter than the radius to one of its ends cannot get round the centre, so it turns
% the radius by the acute angle between its ends. Counterclockwise is positive.

% A point this close to a curve is on it. Scaled numbers, in which eps*eps is 0, allow no less.
newinternal winding_tolerance;
winding_tolerance := if eps * eps > 0: eps * eps * eps else: 2eps fi;

% Set by the helpers below, which take a curve that has been moved so that the point is the origin.
boolean winding_touched_;

vardef winding_turn_(expr from, onto) = (angle onto - angle from + 180) mod 360 - 180 enddef;

vardef winding_by_halving_(expr arc) =
  save start_, finish_;
  start_ := length point 0 of arc; finish_ := length point 1 of arc;
  if min(start_, finish_) < winding_tolerance: winding_touched_ := true; fi
  if winding_touched_: 0
  elseif mock_arclength(arc) < max(start_, finish_): winding_turn_(point 0 of arc, point 1 of arc)
  else: winding_by_halving_(subpath (0, 1/2) of arc) + winding_by_halving_(subpath (1/2, 1) of arc)
  fi
enddef;

% Siebenmann's own way: stride along the arc, each time by less than the distance to the origin.
vardef winding_by_striding_(expr arc) =
  save rest_, total_, stride_; path rest_;
  rest_ = arc; total_ = 0;
  forever:
    stride_ := arctime 1/2 length point 0 of rest_ of rest_;
    % Arc lengths are only good to about eps, in any number system.
    if min(length point 0 of rest_, length point stride_ of rest_) < 2eps:
      winding_touched_ := true;
    fi
    exitif winding_touched_ or (mock_arclength(rest_) < length point 0 of rest_);
    if stride_ = 0: winding_touched_ := true; fi
    total_ := total_ + winding_turn_(point 0 of rest_, point stride_ of rest_);
    rest_ := subpath (stride_, 1) of rest_;
  endfor
  if winding_touched_: 0 else: total_ + winding_turn_(point 0 of rest_, point 1 of rest_) fi
enddef;

vardef winding_sum_(suffix method)(expr centre, p) =
  save moved_; path moved_;
  moved_ = p shifted -centre;
  winding_touched_ := length point 0 of moved_ < winding_tolerance;
  0 for i_ = 1 upto length moved_: + method(subpath (i_ - 1, i_) of moved_) endfor
enddef;

vardef winding_checked_(expr degrees, centre, p) =
  if winding_touched_:
    errmessage "windingangle: the point (" & decimal xpart centre & "," & decimal ypart centre
      & ") is on the curve";
    0
  elseif cycle p: 360round(degrees / 360)
  else: degrees
  fi
enddef;

% The length of the control polygon of a segment, which the segment's own length never exceeds.
vardef mock_arclength(expr arc) =
  save before_, after_; pair before_, after_;
  after_ = postcontrol 0 of arc; before_ = precontrol 1 of arc;
  length(after_ - point 0 of arc) + length(before_ - after_) + length(point 1 of arc - before_)
enddef;

% The degrees through which the radius from a point turns along a path, which may be open.
vardef windingangle(expr centre, p) =
  winding_checked_(winding_sum_(winding_by_halving_, centre, p), centre, p)
enddef;

vardef windingangle_by_arctime(expr centre, p) =
  winding_checked_(winding_sum_(winding_by_striding_, centre, p), centre, p)
enddef;

vardef windingnumber(expr centre, p) = windingangle(centre, p) / 360 enddef;

vardef winding_encloses_(expr centre, p) =
  (abs winding_sum_(winding_by_halving_, centre, p) > 180) or winding_touched_
enddef;

% A number in an interval, a point in a cycle or on it, or a path in a cycle that it does not meet.
% The cycle may run either way.
tertiarydef a inside b =
  begingroup
    if numeric a: (xpart b <= a) and (a <= ypart b)
    elseif pair a: winding_encloses_(a, b)
    elseif xpart(a intersectiontimes b) >= 0: false
    else: winding_encloses_(point 0 of a, b)
    fi
  endgroup
enddef;
