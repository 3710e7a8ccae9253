% The interface of John Hobby's marith.mp, on which graph.mp, format.mp and sarith.mp are built.
%
% A number's "Mlog form" is the mlog of its size, as a whole number of epsilons that is odd if the
% number is negative. The original leaves that rounding to fixed-point arithmetic, so with doubles it
% loses every minus sign. Here the rounding is spelled out.

warningcheck := 0;
input string;

vardef Mabs primary form = 2epsilon*floor(form/2epsilon + .5) enddef;

newinternal Mzero, Mten;
Mzero := -16384;
Mten := Mabs mlog 10;

vardef Mlog primary number =
  if number = 0: Mzero else: Mabs mlog length number if number < 0: + epsilon fi fi
enddef;
vardef Mexp primary form =
  if form <= Mzero: 0 elseif odd(form/epsilon): -mexp(form - epsilon) else: mexp form fi
enddef;

vardef Mlog_str primary digits = Mlog(scantokens digits) enddef;
vardef Mlog_Str primary value =
  if known value: Mlog(if string value: scantokens fi value) else: whatever fi
enddef;

% Four digits before the point, and a power of ten. A form is good for two more digits; rounding to
% those lets an axis that ends at 1800 have a tick there.
vardef Meform(expr form) =
  if form <= Mzero: (0, 0)
  else:
    save power_;
    power_ := floor((form + 8epsilon)/mlog 10) - 3;
    (floor(100 Mexp form/mexp(power_*mlog 10) + .5)/100, power_)
  fi
enddef;
vardef Mexp_str primary form =
  save parts_; pair parts_;
  parts_ := Meform(form);
  decimal xpart parts_ if ypart parts_ <> 0: & "e" & decimal ypart parts_ fi
enddef;

% Doubles can hold the numbers themselves.
primarydef a Mmul b = Mlog(Mexp a * Mexp b) enddef;
primarydef a Mdiv b = Mlog(Mexp a / Mexp b) enddef;
secondarydef a Madd b = Mlog(Mexp a + Mexp b) enddef;
secondarydef a Msub b = Mlog(Mexp a - Mexp b) enddef;
tertiarydef a Mleq b = (Mexp a <= Mexp b) enddef;
