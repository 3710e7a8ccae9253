bezpost_layer(expand
  SOURCES conditionals.cpp definition.cpp expander.cpp input_stack.cpp label.cpp lookahead.cpp
          loops.cpp macro.cpp macro_call.cpp reader.cpp reporter.cpp runtime.cpp spelling.cpp
          token_text.cpp watchdog.cpp
  USES bezpost_values)
