% ours: the option comes from luamplib and MetaFun.
def scripts(text t) = for s = prescriptpart image(fill unitsquare t):
  message substring (0, 19) of s & " " & substring (20, 99) of s; endfor enddef;
scripts(withtransparency(1, .5));  % expect: tr_transparency=0.5 tr_alternative=1
scripts(withtransparency("screen", .2));  % expect: tr_transparency=0.2 tr_alternative=3
fill unitsquare withtransparency("blurry", 1);  % error: Unknown blend mode: blurry
