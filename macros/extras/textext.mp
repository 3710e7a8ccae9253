% Labels from strings, under the names that MetaFun and luamplib use (docs/labels.md).

newinternal textextlabel;  % When positive, `label` and its kin pass their strings to `textext`.

% The word `etex` would end the label early, so an empty group goes inside it.
vardef textext_guarded_(expr s) =
  save from_; from_ = 0;
  for i = 0 upto length s - 4:
    if substring (i, i + 4) of s = "etex":
      if textext_word_(s, i, i + 4):
        substring (from_, i + 3) of s & "{}" & hide(from_ := i + 3)
      fi
    fi
  endfor
  substring (from_, length s) of s
enddef;

vardef textext_word_(expr s, first, last) =
  not (textext_letter_(substring (first - 1, first) of s)
    or textext_letter_(substring (last, last + 1) of s))
enddef;

vardef textext_letter_(expr c) = (c >= "a") and (c <= "z") or ((c >= "A") and (c <= "Z")) enddef;

% The string as `btex ... etex` sets it, with the start of its baseline at the origin. The TeX comment
% tells the reader to put the script's `verbatimtex` blocks before the label.
vardef rawtextext(expr s) =
  if string s:
    scantokens ("btex%textext" & char 10 & textext_guarded_(s) & " etex")
  else:
    errmessage "`textext` needs a known string"; nullpicture
  fi
enddef;

% With a suffix, the label lies on that side of the origin and touches it.
vardef textext@#(expr s) =
  if str @# = "":
    rawtextext(s)
  else:
    interim labeloffset := 0;
    thelabel@#(rawtextext(s), origin)
  fi
enddef;

vardef thetextext@#(expr s, at) = thelabel@#(rawtextext(s), at) enddef;

% Plain's `thelabel`, but for the test of `textextlabel`.
vardef thelabel@#(expr content, at) =
  save label_, anchor_; picture label_; pair anchor_;
  label_ := if picture content: content
    elseif textextlabel > 0: rawtextext(content) scaled defaultscale
    else: content infont defaultfont scaled defaultscale fi;
  anchor_ := labxf@#*lrcorner label_ + labyf@#*ulcorner label_
    + (1 - labxf@# - labyf@#)*llcorner label_;
  label_ shifted (at + labeloffset*laboff@# - anchor_)
enddef;
