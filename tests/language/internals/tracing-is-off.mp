show tracingcapsules + tracingchoices + tracingcommands + tracingequations + tracingmacros
  + tracingoutput + tracingrestores + tracingspecs + tracingstats + tracingtitles + tracingonline;
% expect: >> 0
