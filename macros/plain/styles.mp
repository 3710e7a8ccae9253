% What a drawing is made with: colours, pens, dashes, caps and joins.

% ---- Colours ----

color black, red, green, blue, white, background;
black := (0, 0, 0);
red := (1, 0, 0);
green := (0, 1, 0);
blue := (0, 0, 1);
background := white := (1, 1, 1);

% An object's colour in its own model: 1 is none, 3 grey, 5 RGB and 7 CMYK. What has no model, such
% as a clipping path, counts as black in the default one.
def colorpart primary object =
  if colormodel object = 1: false
  elseif colormodel object = 3: (greypart object)
  elseif colormodel object = 5: (redpart object, greenpart object, bluepart object)
  elseif colormodel object = 7:
    (cyanpart object, magentapart object, yellowpart object, blackpart object)
  elseif defaultcolormodel = 3: 0
  elseif defaultcolormodel = 5: black
  elseif defaultcolormodel = 7: (0, 0, 0, 1)
  else: false
  fi
enddef;

% A drawing option, in the notation of luamplib and MetaFun. The blend mode is a name or its number.
def withtransparency(expr mode, opacity) =
  withprescript "tr_alternative=" & decimal if string mode: blend_mode_(mode) else: mode fi
  withprescript "tr_transparency=" & decimal opacity
enddef;
vardef blend_mode_(expr name) =
  save count_, found_, code_, lowered_; string lowered_;
  count_ := 0;
  lowered_ := "";
  for place_ = 1 upto length name:
    code_ := ASCII substring (place_ - 1, place_) of name;
    if (code_ >= ASCII "A") and (code_ <= ASCII "Z"): code_ := code_ + 32; fi
    lowered_ := lowered_ & char code_;
  endfor
  for mode = "normal", "multiply", "screen", "overlay", "softlight", "hardlight", "colordodge",
      "colorburn", "darken", "lighten", "difference", "exclusion", "hue", "saturation", "color",
      "luminosity":
    count_ := count_ + 1;
    if mode = lowered_: found_ := count_; fi
  endfor
  if known found_: found_ else: errmessage "Unknown blend mode: " & name; 1 fi
enddef;

% ---- Pens ----

pen pensquare, penspeck, penrazor;
pensquare := makepen(unitsquare shifted (-.5, -.5));
penspeck := pensquare scaled eps;
penrazor := makepen((-.5, 0) -- (.5, 0) -- cycle);

% How far the current pen reaches on each side of its centre.
newinternal pen_lft, pen_rt, pen_bot, pen_top;
vardef lft primary at = if pair at: at + (pen_lft, 0) else: at + pen_lft fi enddef;
vardef rt primary at = if pair at: at + (pen_rt, 0) else: at + pen_rt fi enddef;
vardef bot primary at = if pair at: at + (0, pen_bot) else: at + pen_bot fi enddef;
vardef top primary at = if pair at: at + (0, pen_top) else: at + pen_top fi enddef;

def clearpen =
  path currentpen_path;
  pen_lft := pen_rt := pen_bot := pen_top := 0;
  currentpen := nullpen;
enddef;

% Takes a pen, or a number that `savepen` gave.
def pickup secondary choice =
  if numeric choice: numeric_pickup_ choice else: pen_pickup_ choice fi
enddef;
def pen_pickup_ primary nib =
  path currentpen_path;
  currentpen := nib;
  pen_lft := xpart penoffset (0, -1) of nib;
  pen_rt := xpart penoffset (0, 1) of nib;
  pen_bot := ypart penoffset (1, 0) of nib;
  pen_top := ypart penoffset (-1, 0) of nib;
enddef;
def numeric_pickup_ primary slot =
  if known pen_[slot]:
    currentpen := pen_[slot];
    currentpen_path := pen_path_[slot];
    pen_lft := pen_lft_[slot];  pen_rt := pen_rt_[slot];
    pen_bot := pen_bot_[slot];  pen_top := pen_top_[slot];
  else:
    errmessage "Unknown pen";
    clearpen
  fi
enddef;

newinternal pen_count_;
vardef savepen =
  pen_count_ := pen_count_ + 1;
  pen_[pen_count_] := currentpen;
  pen_path_[pen_count_] := currentpen_path;
  pen_lft_[pen_count_] := pen_lft;  pen_rt_[pen_count_] := pen_rt;
  pen_bot_[pen_count_] := pen_bot;  pen_top_[pen_count_] := pen_top;
  pen_count_
enddef;
def clear_pen_memory =
  pen pen_[], currentpen;
  path pen_path_[], currentpen_path;
  numeric pen_lft_[], pen_rt_[], pen_bot_[], pen_top_[];
  pen_count_ := 0;
enddef;

newinternal defaultpen;
clear_pen_memory;
pickup pencircle scaled .5;
defaultpen := savepen;

% A broad nib, simulated: z@#l and z@#r are its edges when its centre is at z@#.
vardef penpos@#(expr breadth, degrees) =
  (x@#r - x@#l, y@#r - y@#l) = (breadth, 0) rotated degrees;
  x@# = .5(x@#l + x@#r);
  y@# = .5(y@#l + y@#r)
enddef;

% Fills between the two paths that `edge` gives when its suffix `e` is `l` and `r`.
path path_.l, path_.r;
def penstroke text edge =
  forsuffixes e = l, r: path_.e := edge; endfor
  fill path_.l -- reverse path_.r -- cycle
enddef;

% ---- Line styles ----

% A dash pattern is a picture of horizontal strokes whose height is its period. While one is being
% built, `w` is the length so far, and also the height.
vardef dashpattern(text steps) =
  save w, on, off;
  w := 0;
  let on = _on_;
  let off = _off_;
  nullpicture steps
enddef;
tertiarydef pattern _off_ gap = begingroup w := w + gap; pattern shifted (0, gap) endgroup enddef;
tertiarydef pattern _on_ dash =
  begingroup
    save longer_; picture longer_;
    longer_ := pattern;
    addto longer_ doublepath (w, w) .. (w + dash, w);
    longer_ _off_ dash
  endgroup
enddef;

picture evenly, withdots;
evenly := withdots := nullpicture;
addto evenly doublepath (0, 6) .. (3, 6);        % on 3 off 3
addto withdots doublepath (2.5, 5) .. (2.5, 5);  % off 2.5 on 0 off 2.5

% Set after the patterns above, whose strokes have butt ends.
newinternal butt, rounded, squared, mitered, beveled;
butt := mitered := 0;
linecap := linejoin := rounded := 1;
squared := beveled := 2;
miterlimit := 10;
