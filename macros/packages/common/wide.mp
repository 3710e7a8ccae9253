% Wide numbers: about 15 digits at any size up to 1e150, in every number system.
%
% A wide number is a numeric that holds a value times `wide_one_`. That factor is 1, except with
% scaled numbers. Those have no upper limit but nothing finer than 1/65536, so there the factor is
% 2^256, which keeps every digit down to 1e-65. Wide numbers add, subtract and compare as they are.

if known wide_one_: endinput; fi

input string;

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
    if unknown read_: errmessage "`" & value & "` is not a number, or is too large"; fi
  else:
    errmessage "A number is needed here, or a string that spells one";
  fi
  if known read_: read_ else: 0 fi
enddef;

% Of a string such as "-1.5", "6.02E+23" or "1/3". It is unknown if the string is no number.
vardef wide_spelled_(expr spelling) =
  save rest_, read_, divisor_; string rest_;
  rest_ := spelling;
  read_ = wide_lop_number_(rest_);
  if wide_lop_char_(rest_, "/"):
    divisor_ = wide_lop_number_(rest_);
    read_ := if unknown (read_, divisor_): whatever elseif divisor_ = 0: whatever
      else: wide_quotient_(read_, divisor_) fi;
  fi
  if rest_ = "": read_ else: whatever fi
enddef;

% Each of these removes what it reads from the start of a string variable.

vardef wide_lop_number_(suffix rest) =
  save sign_, whole_, decimals_, exponent_sign_, exponent_, power_;
  string whole_, decimals_, exponent_;
  if rest < "!": lop_blanks_(rest); fi
  sign_ := wide_lop_sign_(rest);
  whole_ := wide_lop_digits_(rest);
  decimals_ := "";
  if wide_lop_char_(rest, "."): decimals_ := substring (0, 70) of wide_lop_digits_(rest); fi
  if wide_lop_char_(rest, "e") or wide_lop_char_(rest, "E"):
    exponent_sign_ := wide_lop_sign_(rest);
    exponent_ := wide_lop_digits_(rest);
  else:
    exponent_sign_ := 1;
    exponent_ := "0";
  fi
  if rest <> "": lop_blanks_(rest); fi

  if (whole_ & decimals_ = "") or (exponent_ = "") or (length exponent_ > 4):
    whatever
  else:
    power_ := exponent_sign_*scantokens exponent_;
    if (length whole_ > 151) or (length whole_ + power_ > 151): whatever
    else: wide_decimal_(sign_*scantokens (whole_ & decimals_), power_ - length decimals_)
    fi
  fi
enddef;

% Whether the character was there.
def wide_lop_char_(suffix rest)(expr character) =
  if substring (0, 1) of rest = character:
    begingroup rest := substring (1, length rest) of rest; true endgroup
  else: false
  fi
enddef;

def wide_lop_sign_(suffix rest) =
  if wide_lop_char_(rest, "-"): -1 elseif wide_lop_char_(rest, "+"): 1 else: 1 fi
enddef;

vardef wide_lop_digits_(suffix rest) =
  save digits_; string digits_;
  digits_ := substring (0, cspan(rest, isdigit)) of rest;
  rest := substring (length digits_, length rest) of rest;
  digits_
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

% A string that `wide_` reads back. It has an exponent unless it lies from 0.001 to below 10000.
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
