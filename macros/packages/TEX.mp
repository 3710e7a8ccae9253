% Labels from strings: `TEX("$n_" & decimal i & "$")`. Each is typeset as a document of its own,
% between the strings last given to TEXPRE and TEXPOST. No `verbatimtex` of the script reaches it.

string TEX_preamble_, TEX_postamble_;
TEX_preamble_ := TEX_postamble_ := "";

vardef TEXPRE expr source = TEX_preamble_ := TEX_block_("verbatimtex", source); enddef;
vardef TEXPOST expr source = TEX_postamble_ := TEX_block_("verbatimtex", source); enddef;

vardef TEX primary source =
  scantokens (TEX_preamble_ & TEX_block_("btex", source) & TEX_postamble_)
enddef;

vardef TEX_block_(expr opening, source) =
  if not (string source and known source):
    errmessage "TEX, TEXPRE and TEXPOST need a known string; `decimal` makes one of a number";
    opening & " etex "
  else:
    opening & " " & source & " etex "
  fi
enddef;
