pkg_check_modules(bezpost_kpathsea REQUIRED IMPORTED_TARGET GLOBAL kpathsea)

file(GLOB_RECURSE macros CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/macros/*.mp)
add_custom_command(
  OUTPUT embedded_macros.cpp
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/macros -DOUTPUT=embedded_macros.cpp
          -P ${CMAKE_CURRENT_SOURCE_DIR}/embed_macros.cmake
  DEPENDS ${macros} embed_macros.cmake
  VERBATIM)

bezpost_layer(host
  SOURCES decode.cpp embedded_macros.cpp reading_host.cpp tex_installation.cpp
  USES bezpost_text)
target_link_libraries(bezpost_host PRIVATE PkgConfig::bezpost_kpathsea)

add_library(bezpost_interpreter STATIC interpreter.cpp)
add_library(bezpost::interpreter ALIAS bezpost_interpreter)
target_include_directories(bezpost_interpreter PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/interpreter/include>)
target_link_libraries(bezpost_interpreter
  PUBLIC bezpost::geometry PRIVATE bezpost_engine bezpost_host bezpost_output)
