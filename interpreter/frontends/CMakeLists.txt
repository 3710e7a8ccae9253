add_subdirectory(search)

bezpost_layer(interpreter USES language search output)
add_library(bezpost::interpreter ALIAS bezpost_interpreter)

if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(cli)
endif()
