% The interface of John Hobby's marith.mp, on which TeX Live's graph.mp, format.mp and sarith.mp are
% built.
%
% A number's "Mlog form" is the mlog of its size, as a whole number of epsilons that is odd if the
% number is negative. The original leaves that rounding to fixed-point arithmetic, so with doubles
% it loses every minus sign. Here the rounding is spelled out, and arithmetic is on wide numbers.

% This must be the first statement, because TeX Live's graph.mp says `interim` just before it.
warningcheck := 0;

input string;
input common/wide;

vardef Mabs primary form = 2epsilon*floor(form/2epsilon + .5) enddef;

newinternal Mzero, Mten;
Mzero := -16384;
Mten := Mabs mlog 10;

vardef Mlog_of_wide_(expr wide) =
  if wide = 0: Mzero else: Mabs(mlog length wide - mlog wide_one_) if wide < 0: + epsilon fi fi
enddef;
vardef Mexp_to_wide_(expr form) =
  if form <= Mzero: 0
  elseif odd(form/epsilon): -mexp(form - epsilon + mlog wide_one_)
  else: mexp(form + mlog wide_one_)
  fi
enddef;

vardef Mlog primary number = Mlog_of_wide_(number*wide_one_) enddef;
vardef Mexp primary form = Mexp_to_wide_(form)/wide_one_ enddef;

% `scantokens` is much faster, but scaled numbers have no exponents.
vardef Mlog_str primary digits =
  Mlog_of_wide_(if numbers_are_scaled_: wide_(digits) else: scantokens digits fi)
enddef;
vardef Mlog_Str primary value =
  if unknown value: whatever elseif string value: Mlog_str value else: Mlog value fi
enddef;

% Four digits before the point, and a power of ten. A form is good for two more digits; rounding to
% those lets an axis that ends at 1800 have a tick there.
vardef Meform(expr form) =
  if form <= Mzero: (0, 0)
  else:
    save power_;
    power_ := floor((form + 8epsilon)/mlog 10) - 3;
    (floor(wide_shifted_(Mexp_to_wide_(form), 2 - power_)/wide_one_ + .5)/100, power_)
  fi
enddef;
vardef Mexp_str primary form =
  save parts_; pair parts_;
  parts_ := Meform(form);
  decimal xpart parts_ if ypart parts_ <> 0: & "e" & decimal ypart parts_ fi
enddef;

primarydef a Mmul b = Mlog_of_wide_(wide_product_(Mexp_to_wide_(a), Mexp_to_wide_(b))) enddef;
primarydef a Mdiv b = Mlog_of_wide_(wide_quotient_(Mexp_to_wide_(a), Mexp_to_wide_(b))) enddef;
secondarydef a Madd b = Mlog_of_wide_(Mexp_to_wide_(a) + Mexp_to_wide_(b)) enddef;
secondarydef a Msub b = Mlog_of_wide_(Mexp_to_wide_(a) - Mexp_to_wide_(b)) enddef;
tertiarydef a Mleq b = (Mexp_to_wide_(a) <= Mexp_to_wide_(b)) enddef;
