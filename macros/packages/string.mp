% Taking strings apart.

% Whether a string starts with a digit.
vardef isdigit primary chars = (chars >= "0") and (chars < ":") enddef;

% How many characters at the start of a string pass a test. The test is whatever can stand before a
% character, as in `cspan(s, isdigit)` or `cspan(s, "," <>)`.
vardef cspan(expr chars)(text passes) =
  save span_;
  span_ := 0;
  forever:
    exitif span_ = length chars;
    exitif not (passes substring (span_, span_ + 1) of chars);
    span_ := span_ + 1;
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
