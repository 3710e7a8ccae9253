bezpost_layer(system SOURCES files.cpp process.cpp)
