picture v;
v = image(draw origin withprescript "a" withprescript "b" withpostscript "c" withpostscript "d");
show prescriptpart v = ("b" & char 13 & "a");  % expect: >> true
show postscriptpart v = ("c" & char 13 & "d");  % expect: >> true
