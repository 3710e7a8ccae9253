% ours: mpost traces the very commands that switch tracing on.
def tracingmacros = macros enddef; def tracingequations = equations enddef;
def tracingchoices = choices enddef;
loggingall; show (tracingcommands, tracingspecs, macros);  % expect: >> (3,2,1)
tracingnone; show (tracingcommands, tracinglostchars, choices);  % expect: >> (0,0,0)
tracingall; show (tracingonline, showstopping, equations);  % expect: >> (1,1,1)
