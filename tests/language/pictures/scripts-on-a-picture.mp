picture v; v = image(draw origin; draw right);
for o within image(draw v withprescript "pre" withpostscript "post"):
  message "<" & prescriptpart o & "|" & postscriptpart o & ">";
endfor
% expect: <pre|post>
% expect: <|>
