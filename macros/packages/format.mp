% Typeset numbers: `format("%3g", "6.022e23")`, as in "Drawing Graphs with MetaPost". They are put
% together from strings and a few ready pictures, so no TeX runs.

input marith;
input string;
input common/wide;

% ---- The pieces ----

% The font and scale of the mantissa and of the exponent, and how far the exponent is raised.
% Scripts assign to these, although they look private.
string Fmfont_, Fefont_;
numeric Fmscale_, Fescale_, Feraise_;

% `Fe_base` stands for both the mantissa and `format_times_ten_` where the mantissa is 1.
picture format_minus_, format_times_ten_, format_exponent_minus_, Fe_plus, Fe_base;

vardef init_numbers(expr minus, mantissa, times_ten, exponent_minus, exponent) =
  format_minus_ := minus;
  format_times_ten_ := times_ten;
  format_exponent_minus_ := exponent_minus;
  Fe_plus := nullpicture;
  Fe_base := format_row_(mantissa, times_ten);
  for piece_ within mantissa:
    if textual piece_: Fmfont_ := fontpart piece_; Fmscale_ := xxpart piece_; fi
  endfor
  for piece_ within exponent:
    if textual piece_:
      Fefont_ := fontpart piece_;
      Fescale_ := xxpart piece_;
      Feraise_ := ypart piece_;
    fi
  endfor
enddef;

% Pictures side by side on one baseline.
vardef format_row_(text pieces) =
  save row_; picture row_;
  row_ := nullpicture;
  for piece_ = pieces: addto row_ also piece_ shifted (xpart urcorner row_, 0); endfor
  row_
enddef;

% The pieces start as plain TeX would set them. It raises an exponent by 3.63 pt, and leaves 0.5 pt
% after one. The minus and the times sign are characters 0 and 2 of its symbol font.
begingroup
  save raised_, minus_; pair raised_; picture minus_;
  raised_ := (0, 3.6154);
  minus_ := char 0 infont "cmsy7" shifted raised_;
  setbounds minus_ to
    unitsquare xscaled (xpart urcorner minus_ + .498) yscaled ypart urcorner minus_;
  init_numbers(char 0 infont "cmsy10", "1" infont "cmr10",
    format_row_(char 2 infont "cmsy10", "10" infont "cmr10"),
    minus_, "2" infont "cmr7" shifted raised_);
  Fe_base := "10" infont "cmr10";
endgroup;

% ---- Formatting ----

% The significant digits of `%e` and `%g`. An axis raises it where its ticks need more.
newinternal format_digits_;
format_digits_ := 3;

% A template is some text, `%`, an optional precision, a letter, and more text.
vardef format(expr template, value) =
  save percent_, precision_, letter_, after_; string precision_, letter_, after_;
  percent_ := cspan(template, "%" <>);
  after_ := substring (percent_ + 1, length template + 1) of template;
  precision_ := substring (0, cspan(after_, isdigit)) of after_;
  letter_ := substring (length precision_, length precision_ + 1) of after_;
  after_ := substring (length precision_ + 1, length after_ + 1) of after_;

  if percent_ = length template:
    format_words_(template)
  elseif (letter_ = "e") or (letter_ = "f") or (letter_ = "g") or (letter_ = "G"):
    format_row_(format_words_(substring (0, percent_) of template),
      format_number_(wide_(value), letter_, precision_), format_words_(after_))
  else:
    errmessage "The format `" & template & "` needs e, f, g or G after the % and its digits";
    nullpicture
  fi
enddef;

vardef format_words_(expr words) =
  if words = "": nullpicture else: words infont defaultfont scaled defaultscale fi
enddef;

% The notation is chosen after rounding, so that 9999.9 can become a power of ten.
vardef format_number_(expr wide, letter, precision) =
  save rounded_, count_;
  if precision <> "": count_ := scantokens precision; fi
  if (letter = "e") or (letter = "g"):
    wide_round_to_digits_(rounded_)
      (wide, if unknown count_: format_digits_ elseif count_ = 0: 1 else: count_ fi);
  else:
    wide_round_(rounded_)(wide, if unknown count_: -3 else: -count_ fi);
  fi

  if rounded_.digits_ = "0":
    format_mantissa_("0")
  else:
    format_row_(if wide < 0: format_minus_, fi
      if (letter = "e") or (rounded_.power_ >= 4) or ((letter <> "f") and (rounded_.power_ < -3)):
        format_scientific_(rounded_.digits_, rounded_.power_)
      else:
        format_mantissa_(wide_pointed_(rounded_.digits_, rounded_.power_))
      fi)
  fi
enddef;

vardef format_mantissa_(expr digits) = digits infont Fmfont_ scaled Fmscale_ enddef;

vardef format_scientific_(expr digits, power) =
  format_row_(
    if digits = "1": Fe_base else: format_mantissa_(wide_pointed_(digits, 0)), format_times_ten_ fi,
    if power < 0: format_exponent_minus_ else: Fe_plus fi,
    decimal length power infont Fefont_ scaled Fescale_ shifted (0, Feraise_))
enddef;

% A numeric, rounded to so many decimals.
vardef roundd(expr value, decimals) =
  wide_shifted_(floor(wide_shifted_(value, decimals) + .5), -decimals)
enddef;
