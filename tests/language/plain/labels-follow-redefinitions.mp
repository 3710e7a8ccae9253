vardef thelabel@#(expr s, at) = message str @# & " " & s & " " & decimal xpart at; nullpicture enddef;
z1 = (1, 0); z.a = (2, 0); penpos1(2, 0);
labels.top(1, a);
% expect: top 1 1
% expect: top a 2
dotlabels(a);  % expect: a 2
penlabels.bot(1);
% expect: bot 1l 0
% expect: bot 1 1
% expect: bot 1r 2
makelabel.rt("m", origin);  % expect: rt m 0
