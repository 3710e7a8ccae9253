bezpost_layer(eval
  SOURCES deep_stack.cpp equations.cpp expression.cpp path_builder.cpp primary.cpp statement.cpp variables.cpp
  USES bezpost_expand)
