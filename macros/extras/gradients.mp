% Gradients, in the notation of MetaFun (docs/output.md).
%
% Each option only adds a line to the prescript. bezpost reads the lines when it adds the object to
% a picture, fits the gradient to that object, and reports what is wrong with them.

if known bezpostversion: bezpostgeometry "extras"; else: let every_digit_ = decimal; fi

def withshademethod expr name = shade_option_("method", name) enddef;
def withshadevector expr times = shade_option_("vector", times) enddef;
def withshadedirection expr times = shade_option_("direction", times) enddef;
def withshadeorigin expr middle = shade_option_("origin", middle) enddef;
def withshadecenter expr shift = shade_option_("center", shift) enddef;
def withshaderadius expr radii = shade_option_("radius", radii) enddef;
def withshadefactor expr factor = shade_option_("factor", factor) enddef;
def withshadedomain expr range = shade_option_("domain", range) enddef;
def withshadefraction expr share = shade_option_("fraction", share) enddef;

def withshadecolors(text colors) =
  shade_option_("colors", "" for color_ = colors: & shade_text_(color_) & "," endfor)
enddef;

def withshadestep(text options) =
  shade_option_("step", "begin") options shade_option_("step", "end")
enddef;

def shade_option_(expr key, value) =
  withprescript "shade_" & key & "=" & shade_text_(value)
enddef;

vardef shade_text_(expr v) =
  if unknown v: "?"
  elseif string v: v
  elseif numeric v: every_digit_ v
  elseif pair v: shade_numbers_(xpart v)(ypart v)
  elseif rgbcolor v: shade_numbers_(redpart v)(greenpart v, bluepart v)
  elseif cmykcolor v: shade_numbers_(cyanpart v)(magentapart v, yellowpart v, blackpart v)
  else: "?"
  fi
enddef;

vardef shade_numbers_(expr first)(text rest) =
  every_digit_ first for number_ = rest: & " " & every_digit_ number_ endfor
enddef;

% luamplib spells the same options with "shading".
let withshadingmethod = withshademethod;
let withshadingvector = withshadevector;
let withshadingdirection = withshadedirection;
let withshadingorigin = withshadeorigin;
let withshadingcenter = withshadecenter;
let withshadingradius = withshaderadius;
let withshadingfactor = withshadefactor;
let withshadingdomain = withshadedomain;
let withshadingfraction = withshadefraction;
let withshadingcolors = withshadecolors;
let withshadingstep = withshadestep;
