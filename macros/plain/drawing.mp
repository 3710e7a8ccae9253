% The commands that add to `currentpicture` and ship it out.

% ---- Drawing ----

picture currentpicture, blankpicture;
currentpicture := blankpicture := nullpicture;

% `_op_` holds the options that every drawing command starts with.
def _op_ = enddef;
def drawoptions(text options) = def _op_ = options enddef enddef;

def draw expr shape =
  addto currentpicture if picture shape: also shape else: doublepath shape withpen currentpen fi _op_
enddef;
def fill expr outline = addto currentpicture contour outline _op_ enddef;
def filldraw expr outline = addto currentpicture contour outline withpen currentpen _op_ enddef;
def drawdot expr at =
  if not pair at: errmessage "drawdot only accepts a pair expression"
  else: addto currentpicture doublepath at withpen currentpen _op_
  fi
enddef;

def undraw expr shape = draw shape withcolor background enddef;
def unfill expr outline = fill outline withcolor background enddef;
def unfilldraw expr outline = filldraw outline withcolor background enddef;
def undrawdot expr at = drawdot at withcolor background enddef;

% `_e_` is empty, except that its first use after `erase` gives the background colour. That takes
% the colour inside the group of `erase cutdraw`.
def _e_ = enddef;
def erase text command =
  def _e_ = hide(def _e_ = enddef) withcolor background enddef;
  command _e_
enddef;
def cutdraw text stroke = begingroup interim linecap := butt; draw stroke _e_; endgroup enddef;

vardef image(text commands) =
  save currentpicture; picture currentpicture;
  currentpicture := nullpicture;
  commands;
  currentpicture
enddef;

% ---- Arrows ----

newinternal ahangle, ahlength;
ahangle := 45;
ahlength := 4;

% The sides of the head are the last stretch of the shaft, turned each way about the tip.
vardef arrowhead expr shaft =
  save tip_, side_; pair tip_; path side_;
  tip_ := point length shaft of shaft;
  side_ := shaft shifted -tip_ cutafter makepath(pencircle scaled 2 ahlength);
  side_ := cuttings;
  (side_ rotated .5 ahangle & reverse side_ rotated -.5 ahangle -- cycle) shifted tip_
enddef;

% The path waits in `_apth` while a second macro collects the options after it.
path _apth;
def drawarrow expr shaft = _apth := shaft; _finarr enddef;
def _finarr text options = draw _apth options; filldraw arrowhead _apth options enddef;

def drawdblarrow expr shaft = _apth := shaft; _findarr enddef;
def _findarr text options =
  draw _apth options;
  filldraw arrowhead _apth withpen currentpen options;
  filldraw arrowhead reverse _apth withpen currentpen options
enddef;

% ---- Labels ----

string defaultfont;
defaultfont := "cmr10";
newinternal defaultscale, labeloffset, dotlabeldiam;
defaultscale := 1;
labeloffset := dotlabeldiam := 3;

% For each placement: the way from the point to the label, and the spot on the label that lands
% there, in fractions of its width and height.
pair laboff, laboff.ulft, laboff.top, laboff.urt, laboff.lft, laboff.rt,
  laboff.llft, laboff.bot, laboff.lrt;
laboff.ulft := (-.7, .7);   labxf.ulft := 1;   labyf.ulft := 0;
laboff.top  := (0, 1);      labxf.top  := .5;  labyf.top  := 0;
laboff.urt  := (.7, .7);    labxf.urt  := 0;   labyf.urt  := 0;
laboff.lft  := (-1, 0);     labxf.lft  := 1;   labyf.lft  := .5;
laboff      := (0, 0);      labxf      := .5;  labyf      := .5;
laboff.rt   := (1, 0);      labxf.rt   := 0;   labyf.rt   := .5;
laboff.llft := (-.7, -.7);  labxf.llft := 1;   labyf.llft := 1;
laboff.bot  := (0, -1);     labxf.bot  := .5;  labyf.bot  := 1;
laboff.lrt  := (.7, -.7);   labxf.lrt  := 0;   labyf.lrt  := 1;

vardef thelabel@#(expr content, at) =
  save label_, anchor_; picture label_; pair anchor_;
  label_ := content if not picture content: infont defaultfont scaled defaultscale fi;
  anchor_ := labxf@#*lrcorner label_ + labyf@#*ulcorner label_
    + (1 - labxf@# - labyf@#)*llcorner label_;
  label_ shifted (at + labeloffset*laboff@# - anchor_)
enddef;
def label = draw thelabel enddef;

vardef dotlabel@#(expr content, at) text options =
  label@#(content, at) options;
  interim linecap := rounded;
  draw at withpen pencircle scaled dotlabeldiam options;
enddef;
def makelabel = dotlabel enddef;

% These mark the points z<suffix> with their suffixes.
vardef labels@#(text names) = forsuffixes name = names: label@#(str name, z.name); endfor enddef;
vardef dotlabels@#(text names) =
  forsuffixes name = names: dotlabel@#(str name, z.name); endfor
enddef;
vardef penlabels@#(text names) =
  forsuffixes edge = l, , r:
    forsuffixes name = names: makelabel@#(str name.edge, z.name.edge); endfor
  endfor
enddef;

% ---- Figures ----

def clearit = currentpicture := nullpicture enddef;
def shipit = shipout currentpicture enddef;

string extra_beginfig, extra_endfig;
extra_beginfig := extra_endfig := "";

def beginfig(expr number) =
  begingroup
    charcode := number;
    clearxy;
    clearit;
    clearpen;
    pickup defaultpen;
    drawoptions();
    scantokens extra_beginfig;
enddef;
def endfig =
    scantokens extra_endfig;
    shipit;
  endgroup
enddef;
