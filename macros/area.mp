% Areas of Bezier splines, by the formula in Boguslaw Jackowski's "Computing the area and winding
% number for a Bezier curve" (TUGboat 33:1). These macros run in any MetaPost.
%
% The sign is the article's: the integral of y dx, which is positive round a clockwise cycle.

% Each leg of the control polygon contributes its width times a weighted height. The weights are
% fractions, which keeps every term within the range and precision of scaled numbers.
vardef area_of_arc_(expr a, b, c, d) =
  xpart(b - a) * ypart(1/2a + 3/10b + 3/20c + 1/20d)
  + xpart(c - b) * ypart(1/5(a + d) + 3/10(b + c))
  + xpart(d - c) * ypart(1/20a + 3/20b + 3/10c + 1/2d)
enddef;

def area_of_segment_(expr i, p) =
  area_of_arc_(point i of p, postcontrol i of p, precontrol i + 1 of p, point i + 1 of p)
enddef;

% The area between the first segment of a path and the x axis.
vardef area(expr p) = area_of_segment_(0, p) enddef;

% The sum over all segments. A cycle is first moved to the origin, so that its terms do not cancel.
vardef Area(expr p) =
  save moved_; path moved_;
  moved_ = p if cycle p: shifted -point 0 of p fi;
  0 for i_ = 0 upto length p - 1: + area_of_segment_(i_, moved_) endfor
enddef;
