# Finished pictures are all that text/ and output/ know of the language.
bezpost_layer(picture SOURCES figure.cpp picture.cpp USES bezpost::geometry)
