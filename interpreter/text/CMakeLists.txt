foreach(folder fonts tex builtin)
  add_subdirectory(${folder})
endforeach()

bezpost_layer(text USES builtin_text tex)
