% Shorthands, arithmetic and debugging aids.

% ---- Syntax ----

let \\ = \;
let relax = \;
def ]] = ] ] enddef;  % `a[b[1]]` ends in one token

def upto = step 1 until enddef;
def downto = step -1 until enddef;
def exitunless expr condition = exitif not condition enddef;

% Runs statements in the middle of an expression, and leaves no tokens there.
def hide(text statements) = if begingroup statements; false endgroup: fi enddef;

def gobble primary ignored = enddef;
primarydef ignored gobbled also_ignored = enddef;

% `range 1 thru 3` is the list of suffixes `1, 2, 3`.
def numtok suffix subscript = subscript enddef;
def range expr first = numtok[first] enddef;
tertiarydef first thru last =
  first for n = first + 1 step 1 until last: , numtok[n] endfor
enddef;

% ---- Numbers and strings ----

newinternal epsilon, eps, infinity, _;
epsilon := 1/64/1024;  % the least and the greatest number in fixed-point arithmetic
infinity := 4095.99998;
eps := 0.00049;
_ := -1;

% Lengths, in PostScript points.
bp := 1;        in := 72;
pt := 0.99626;  pc := 11.95517;
dd := 1.06601;  cc := 12.79213;
mm := 2.83464;  cm := 28.34645;

string EOF, ditto;
EOF := char 0;
ditto := char 34;

let abs = length;

vardef whatever = save ?; ? enddef;

vardef incr suffix counter = counter := counter + 1; counter enddef;
vardef decr suffix counter = counter := counter - 1; counter enddef;

vardef ceiling primary n = -floor(-n) enddef;
vardef round primary value =
  if numeric value: floor(value + .5)
  elseif pair value: (floor(xpart value + .5), floor(ypart value + .5))
  else: value
  fi
enddef;

primarydef n div d = floor(n/d) enddef;
primarydef n mod d = (n - d*floor(n/d)) enddef;

primarydef base ** power = if power = 2: base*base else: takepower power of base fi enddef;
def takepower expr power of base =
  if base > 0: mexp(power*mlog base)
  elseif (base = 0) and (power > 0): 0
  elseif power = floor power:
    1 for factor = 1 step 1 until length power: if power > 0: * else: / fi base endfor
  else:
    begingroup errmessage "Undefined power: " & decimal base & "**" & decimal power; 1 endgroup
  fi
enddef;

vardef magstep primary steps = mexp(46.67432 steps) enddef;  % 1.2 ** steps
vardef byte primary code = if string code: ASCII code else: code fi enddef;

% The extremes of numerics, pairs or strings. `u_` holds the best so far.
def setu_ primary first =
  if string first: string u_; elseif pair first: pair u_; fi
  u_ = first
enddef;
vardef max(expr first)(text others) =
  save u_; setu_ first;
  for other = others: if other > u_: u_ := other; fi endfor
  u_
enddef;
vardef min(expr first)(text others) =
  save u_; setu_ first;
  for other = others: if other < u_: u_ := other; fi endfor
  u_
enddef;

% Bisects for the place where the test named by the suffix stops being true.
newinternal tolerance, x_, tx_, fx_;
tolerance := 0.01;
vardef solve@#(expr where_true, where_false) =
  tx_ := where_true;
  fx_ := where_false;
  forever:
    x_ := .5[tx_, fx_];
    exitif length(tx_ - fx_) <= tolerance;
    if @#(x_): tx_ := x_; else: fx_ := x_; fi
  endfor
  x_
enddef;

% ---- Debugging ----

def ??? = hide(interim showstopping := 1; showdependencies) enddef;
def interact = hide(tracingonline := showstopping := 1) enddef;
def stop expr prompt = message prompt; gobble readstring enddef;

def loggingall =
  tracingcapsules := tracingchoices := tracingequations := tracinglostchars := tracingmacros :=
    tracingoutput := tracingrestores := tracingstats := tracingtitles := 1;
  tracingspecs := 2;
  tracingcommands := 3;
enddef;
def tracingall = tracingonline := showstopping := 1; loggingall enddef;
def tracingnone =
  tracingcapsules := tracingchoices := tracingequations := tracinglostchars := tracingmacros :=
    tracingoutput := tracingrestores := tracingstats := tracingtitles := tracingspecs :=
    tracingcommands := 0;
enddef;
