% Wide numbers: about 15 digits at any size up to 1e150, in every number system.
%
% A wide number is a numeric that holds a value times `wide_one_`. That factor is 1, except with
% scaled numbers. Those have no upper limit but nothing finer than 1/65536, so there the factor is
% 2^256, which keeps every digit down to 1e-65. Wide numbers add, subtract and compare as they are.

if known wide_one_: endinput; fi

warningcheck := 0;

boolean numbers_are_scaled_;
numbers_are_scaled_ := (epsilon/4 = 0);

wide_one_ := 1;
if numbers_are_scaled_: for doubling = 1 upto 256: wide_one_ := 2wide_one_; endfor fi

ten_to_[0] := 1;
for power = 1 upto 300: ten_to_[power] := 10ten_to_[power - 1]; endfor

% ---- Arithmetic ----

vardef wide_product_(expr a, b) = a*b/wide_one_ enddef;
vardef wide_quotient_(expr a, b) = a*wide_one_/b enddef;

% Moves the decimal point to the right. Dividing by 10 is exact more often than multiplying by 0.1.
vardef wide_shifted_(expr wide, places) =
  if places > 300: wide_shifted_(wide*ten_to_[300], places - 300)
  elseif places >= 0: wide*ten_to_[places]
  elseif places >= -300: wide/ten_to_[-places]
  else: wide_shifted_(wide/ten_to_[300], places + 300)
  fi
enddef;

% The wide number `factor` times ten to the `power`.
vardef wide_decimal_(expr factor, power) = wide_shifted_(factor*wide_one_, power) enddef;

vardef wide_log_(expr wide) = (mlog wide - mlog wide_one_)/mlog 10 enddef;

% The power of ten of the first digit. The logarithm alone could miss it by one.
vardef wide_power_(expr wide) =
  save power_;
  power_ := floor(wide_log_(length wide) + .5);
  if length wide < wide_decimal_(1, power_): power_ - 1 else: power_ fi
enddef;

% ---- Reading ----

% Of a numeric, or of a string that spells one.
vardef wide_(expr value) =
  save read_;
  if unknown value:
    errmessage "A known number is needed here";
  elseif numeric value:
    % A script that writes 0.2 means that, and not the nearest scaled number.
    read_ = if numbers_are_scaled_: wide_spelled_(decimal value) else: value fi;
  elseif string value:
    read_ = wide_spelled_(value);
    if unknown read_: errmessage "`" & value & "` is not a number of less than 150 digits"; fi
  else:
    errmessage "A number is needed here, or a string that spells one";
  fi
  if known read_: read_ else: 0 fi
enddef;

% Of a string such as "-1.5", "6.02E+23" or "1/3". It is unknown if the string is no number.
vardef wide_spelled_(expr spelling) =
  save at_, next_, digits_, sound_, read_, divisor_; string next_; boolean sound_;
  at_ := 0;
  sound_ := true;
  wide_advance_(spelling);
  read_ := wide_scan_number_(spelling);
  if next_ = "/":
    wide_advance_(spelling);
    divisor_ := wide_scan_number_(spelling);
    if divisor_ = 0: sound_ := false; else: read_ := wide_quotient_(read_, divisor_); fi
  fi
  if sound_ and (next_ = ""): read_ else: whatever fi
enddef;

% The scanners below share the variables of `wide_spelled_`. `next_` is the character to be read,
% which ends at `at_`. `digits_` counts the digits read, and a fault clears `sound_`.

def wide_advance_(expr spelling) =
  next_ := substring (at_, at_ + 1) of spelling;
  at_ := at_ + 1
enddef;

def wide_skip_blanks_(expr spelling) =
  forever: exitif (next_ > " ") or (next_ = ""); wide_advance_(spelling); endfor
enddef;

vardef wide_scan_sign_(expr spelling) =
  if next_ = "-": wide_advance_(spelling); -1
  elseif next_ = "+": wide_advance_(spelling); 1
  else: 1
  fi
enddef;

% Appends digits to a whole number.
def wide_scan_digits_(expr spelling)(suffix whole) =
  forever:
    exitif (next_ < "0") or (next_ > "9");
    whole := 10whole + (ASCII next_ - 48);
    digits_ := digits_ + 1;
    wide_advance_(spelling);
  endfor
enddef;

vardef wide_scan_number_(expr spelling) =
  save sign_, whole_, before_point_, decimals_, exponent_sign_, exponent_, power_;
  wide_skip_blanks_(spelling);
  sign_ := wide_scan_sign_(spelling);
  whole_ := exponent_ := digits_ := 0;
  wide_scan_digits_(spelling, whole_);
  before_point_ := digits_;
  if next_ = ".": wide_advance_(spelling); wide_scan_digits_(spelling, whole_); fi
  decimals_ := digits_ - before_point_;
  if digits_ = 0: sound_ := false; fi

  if (next_ = "e") or (next_ = "E"):
    wide_advance_(spelling);
    exponent_sign_ := wide_scan_sign_(spelling);
    digits_ := 0;
    wide_scan_digits_(spelling, exponent_);
    exponent_ := exponent_sign_*exponent_;
    if digits_ = 0: sound_ := false; fi
  fi
  wide_skip_blanks_(spelling);

  if before_point_ + exponent_ > 151: sound_ := false; 0
  elseif exponent_ < -400: 0
  else: wide_decimal_(sign_*whole_, exponent_ - decimals_)
  fi
enddef;

% ---- Writing ----

% Rounds a number's size to a multiple of ten to the `place`, or to 14 digits if that is coarser.
% The result goes to `rounded.digits_`, a string that does not end in a needless zero, and
% `rounded.power_`, the power of ten of its first digit.
vardef wide_round_(suffix rounded)(expr wide, place) =
  save last_, whole_; string rounded.digits_;
  last_ := place;
  if wide <> 0: if wide_power_(wide) - 13 > place: last_ := wide_power_(wide) - 13; fi fi
  whole_ := floor(wide_shifted_(length wide, -last_)/wide_one_ + .5);
  if whole_ = 0:
    rounded.digits_ := "0";
    rounded.power_ := 0;
  else:
    rounded.power_ := last_ + length decimal whole_ - 1;
    forever: exitif whole_ <> 10floor(whole_/10); whole_ := whole_/10; endfor
    rounded.digits_ := decimal whole_;
  fi
enddef;

vardef wide_round_to_digits_(suffix rounded)(expr wide, count) =
  wide_round_(rounded)(wide, if wide = 0: 0 else: wide_power_(wide) - count + 1 fi);
enddef;

% Digits with a decimal point among them, so that the first stands for ten to the `power`.
vardef wide_pointed_(expr digits, power) =
  if power < 0: "0." for zero_ = 2 upto -power: & "0" endfor & digits
  elseif length digits <= power + 1: digits for zero_ = length digits upto power: & "0" endfor
  else: (substring (0, power + 1) of digits) & "." & substring (power + 1, length digits) of digits
  fi
enddef;

% A string that `wide_` reads back. It has an exponent if it is below 0.001 or has five whole digits.
vardef wide_string_(expr wide) =
  save rounded_;
  wide_round_to_digits_(rounded_)(wide, 14);
  if wide < 0: "-" & fi
  if (rounded_.power_ >= -3) and (rounded_.power_ < 4):
    wide_pointed_(rounded_.digits_, rounded_.power_)
  else:
    wide_pointed_(rounded_.digits_, 0) & "e" & decimal rounded_.power_
  fi
enddef;
