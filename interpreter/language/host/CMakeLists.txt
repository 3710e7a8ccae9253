file(GLOB_RECURSE macros CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/macros/*.mp)
add_custom_command(
  OUTPUT embedded_macros.cpp
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/macros -DOUTPUT=embedded_macros.cpp
          -P ${CMAKE_CURRENT_SOURCE_DIR}/embed_macros.cmake
  DEPENDS ${macros} embed_macros.cmake
  VERBATIM)

bezpost_layer(host USES numbers picture limits GENERATED embedded_macros.cpp)
