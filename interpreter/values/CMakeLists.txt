# Finished pictures are all that text/ and output/ know of the language.
bezpost_layer(picture SOURCES figure.cpp picture.cpp USES bezpost::geometry)

bezpost_layer(values
  SOURCES arithmetic.cpp internals.cpp linear.cpp printer.cpp random.cpp symbol.cpp unknown.cpp value.cpp
          variable.cpp
  USES bezpost_picture bezpost_syntax)
