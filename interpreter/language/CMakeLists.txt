foreach(folder syntax numbers metrics host values input runtime expansion evaluation primitives)
  add_subdirectory(${folder})
endforeach()

bezpost_layer(language USES primitives)
