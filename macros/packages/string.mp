% Taking strings apart.

% Whether a string starts with a digit.
def isdigit primary chars = ((chars >= "0") and (chars < ":")) enddef;

% How many characters at the start of a string pass a test. The test is whatever can stand before a
% character, as in `cspan(s, isdigit)` or `cspan(s, "," <>)`.
vardef cspan(expr chars)(text passes) =
  save span_;
  for passed_ = 0 step 1 until length chars:
    span_ := passed_;
    exitif not (passes substring (passed_, passed_ + 1) of chars);
  endfor
  span_
enddef;

% Removes the first word from a string variable, with the blanks on both sides, and returns it.
% Tabs and the other control characters count as blanks.
vardef loptok suffix line =
  save word_; string word_;
  lop_blanks_(line);
  word_ := substring (0, cspan(line, " " <)) of line;
  line := substring (length word_, length line) of line;
  lop_blanks_(line);
  word_
enddef;
def lop_blanks_(suffix line) = line := substring (cspan(line, " " >=), length line) of line enddef;
